// Prints the milliseconds that a fresh process takes to load go.js and translate a file.
import { readFile } from 'node:fs/promises'

const start = performance.now()
const { runMain } = await import('../../../dist/go.js')
await runMain(process.argv[2], {
  files: { read: (path) => readFile(path).catch(() => undefined), list: async () => undefined },
  evaluate(code) {
    const translated = (0, eval)(code)
    console.log(performance.now() - start)
    return translated
  },
  write() {},
})
