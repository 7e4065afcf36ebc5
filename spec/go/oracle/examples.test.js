// The Example functions of the supported packages, against their `// Output:` comments.
import { expect } from 'vitest'
import { runInSandbox } from './sandbox.js'
import { PACKAGES, programsInScope } from './scope.js'
import { testPrograms } from './suite.js'

// Go's tests of the package time set this zone for its examples.
process.env.TZ = 'America/Los_Angeles'

testPrograms(programsInScope('examples', PACKAGES), {
  leastRate: 0.95,
  isOwn: (name) => name.includes('.Example'),
  async check({ source, output, unordered }) {
    const ran = await runInSandbox({ 'main.go': source, 'go.mod': 'go 1.19' })
    const normal = (text) => (unordered ? text.trim().split('\n').sort().join('\n') : text.trim())
    expect(ran.code, ran.output).toBe(0)
    expect(normal(ran.stdout)).toBe(normal(output))
  },
})
