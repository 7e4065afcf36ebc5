import { posix } from 'node:path'

/** A `FileTree` of texts by their paths below /app. */
export function treeOf(files) {
  const paths = Object.keys(files).map((name) => posix.join('/app', name))
  const texts = Object.values(files)
  return {
    read: async (path) =>
      paths.includes(path) ? Buffer.from(texts[paths.indexOf(path)]) : undefined,
    async list(folder) {
      const inside = paths.filter((path) => path.startsWith(`${folder}/`))
      const names = inside.map((path) => path.slice(folder.length + 1).split('/')[0])
      return names.length > 0 ? [...new Set(names)] : undefined
    },
  }
}

/** Runs the text of a main.go, or a folder of files, and gives all that came of it. */
export async function runWith(runMain, program, { path = '/app', ...host } = {}) {
  const chunks = []
  const warnings = []
  let translation
  const code = await runMain(path, {
    files: treeOf(typeof program === 'string' ? { 'main.go': program } : program),
    evaluate: (text) => (0, eval)((translation = text)),
    write: (stream, bytes) => chunks.push({ stream, bytes }),
    warn: (warning) => warnings.push(warning),
    ...host,
  })
  const textOf = (...streams) =>
    Buffer.concat(
      chunks.filter(({ stream }) => streams.includes(stream)).map(({ bytes }) => bytes),
    ).toString()
  return { code, stdout: textOf(1), stderr: textOf(2), output: textOf(1, 2), warnings, translation }
}
