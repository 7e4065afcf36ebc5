// Runs a Go program that was built for js/wasm: node run-wasm.js wasm_exec.js main.wasm
import fs from 'node:fs'
import { runInThisContext } from 'node:vm'

const [support, program] = process.argv.slice(2)
globalThis.fs = fs
runInThisContext(fs.readFileSync(support, 'utf8'))
const go = new globalThis.Go()
const { instance } = await WebAssembly.instantiate(fs.readFileSync(program), go.importObject)
await go.run(instance)
