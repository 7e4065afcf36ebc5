// The `// run` programs under GOROOT/test. Each passes if it exits with 0, having printed its .out file.
import { posix } from 'node:path'
import { expect } from 'vitest'
import { runInSandbox } from './sandbox.js'
import { programsInScope } from './scope.js'
import { testPrograms } from './suite.js'

testPrograms(programsInScope('tests', ['.', 'ken', 'chan', 'interface', 'typeparam']), {
  leastRate: 0.95,
  isOwn: (name) => name.startsWith('test/'),
  async check({ name, source, args, output }) {
    const file = posix.basename(name)
    const ran = await runInSandbox(
      { [file]: source, 'go.mod': 'go 1.19' },
      {
        path: `/app/${file}`,
        args: [file, ...args.filter((word) => !word.startsWith('-'))],
        environment: { GOOS: 'js', GOARCH: 'wasm' },
      },
    )
    expect(ran.output).toBe(output)
    expect(ran.code).toBe(0)
  },
})
