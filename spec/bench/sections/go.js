import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { goRoot } from '../../go/oracle/find-go.js'
import { longProgram } from '../go/long-program.js'
import { figure, medianWithSpread, paragraphs, table } from '../report/markdown.js'
import { meanRatio, median } from '../statistics.js'

export const entries = ['vugu']
export const rounds = 5

/** Shown, but left out of the mean: it is the worst case, and not typical work. */
const WORST_CASE = '64-bit hashing'

const beside = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' })

function buildWasm(source, target) {
  const start = performance.now()
  execFileSync('go', ['build', '-o', target, source], {
    env: { ...process.env, GOOS: 'js', GOARCH: 'wasm' },
  })
  return performance.now() - start
}

function measureWork(folder, rounds) {
  const source = beside('../go/workloads.go')
  const wasm = join(folder, 'workloads.wasm')
  buildWasm(source, wasm)
  const commands = {
    wasm: [beside('../go/run-wasm.js'), join(goRoot(), 'misc/wasm/wasm_exec.js'), wasm],
    translated: [beside('../../../dist/cli.js'), 'run', source],
  }
  const work = {}
  for (let round = 0; round < rounds; round++) {
    for (const [runner, command] of Object.entries(commands)) {
      for (const line of node(...command)
        .trim()
        .split('\n')) {
        const [name, time, checksum] = line.split('\t')
        work[name] ??= { checksum, wasm: [], translated: [] }
        if (checksum !== work[name].checksum) throw new Error(`${name}: the results differ.`)
        work[name][runner].push(Number(time))
      }
    }
  }
  return work
}

function measureTranslation(folder, rounds) {
  const source = join(folder, 'long.go')
  return [5_000, 50_000].map((lines) => {
    const times = { lines, translated: [], built: [] }
    for (let round = 0; round < rounds; round++) {
      writeFileSync(source, longProgram(lines, Date.now()))
      times.built.push(buildWasm(source, join(folder, 'long.wasm')))
      times.translated.push(Number(node(beside('../go/translate.js'), source)))
    }
    return times
  })
}

export function measure(_stage, { rounds }) {
  goRoot()
  const folder = mkdtempSync(join(tmpdir(), 'vugu-bench-'))
  try {
    return { work: measureWork(folder, rounds), translation: measureTranslation(folder, rounds) }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const compared = (name, own, other) => [
  name,
  medianWithSpread(own),
  medianWithSpread(other),
  figure(median(own) / median(other)),
]

export function report({ work, translation }) {
  const typical = Object.keys(work).filter((name) => name !== WORST_CASE)
  const [own, wasm] = ['translated', 'wasm'].map((runner) =>
    typical.map((name) => work[name][runner]),
  )
  const mean = meanRatio(own, wasm)
  const size = gzipSync(readFileSync(beside('../../../dist/go.js')), { level: 9 }).length
  return paragraphs(
    '## Go',
    "Milliseconds for one run in a fresh Node process, translated and as Go's own WebAssembly.",
    table(
      ['Work', 'Translated', 'WebAssembly', 'Ratio'],
      Object.entries(work).map(([name, { translated, wasm }]) => compared(name, translated, wasm)),
    ),
    `The geometric mean of the ratios, without ${WORST_CASE}, is ${figure(mean.value)} ± ${figure(mean.margin)}.`,
    'Milliseconds to load go.js and translate a program in a fresh process, and for `go build` after an edit.',
    table(
      ['Lines', 'Translating', '`go build`', 'Ratio'],
      translation.map(({ lines, translated, built }) =>
        compared(lines.toLocaleString('en'), translated, built),
      ),
    ),
    `dist/go.js is ${(size / 1000).toFixed(1)} KB gzipped.`,
  )
}
