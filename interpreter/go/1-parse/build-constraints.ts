/** Which files of a folder belong to a build for js/wasm. */

const SYSTEMS =
  'aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos'.split(
    ' ',
  )

const ARCHITECTURES =
  '386 amd64 amd64p32 arm arm64 arm64be armbe loong64 mips mips64 mips64le mips64p32 mips64p32le mipsle ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm'.split(
    ' ',
  )

const NEWEST_MINOR_VERSION = 23

function isSet(tag: string, version = NEWEST_MINOR_VERSION): boolean {
  const [, minor] = /^go1\.(\d+)$/.exec(tag) ?? []
  return minor ? Number(minor) <= version : ['js', 'wasm', 'gc'].includes(tag)
}

function nameAllows(fileName: string): boolean {
  const base = fileName.slice(fileName.lastIndexOf('/') + 1)
  if (/^[_.]|_test\.go$/.test(base)) return false
  const [last, beforeLast] = base.split('.')[0].split('_').slice(1).reverse()
  if (ARCHITECTURES.includes(last))
    return isSet(last) && (!SYSTEMS.includes(beforeLast) || isSet(beforeLast))
  return !SYSTEMS.includes(last) || isSet(last)
}

/** The expression of a `//go:build` line. Each open parenthesis has a level on a stack. */
function expressionAllows(expression: string, version?: number): boolean {
  const open = (): Record<'earlier' | 'current' | 'isNegated', boolean> => ({
    earlier: false,
    current: true,
    isNegated: false,
  })
  const outer = []
  let level = open()
  for (const token of expression.match(/\|\||[!()]|[\w.]+/g) ?? []) {
    if (token === '!') level.isNegated = !level.isNegated
    else if (token === '||') level = { ...open(), earlier: level.earlier || level.current }
    else if (token === '(') {
      outer.push(level)
      level = open()
    } else {
      const holds = token === ')' ? level.earlier || level.current : isSet(token, version)
      if (token === ')') level = outer.pop() ?? open()
      level.current &&= holds !== level.isNegated
      level.isNegated = false
    }
  }
  return level.earlier || level.current
}

/** In a `// +build` line, a space is "or" and a comma is "and". */
const oldLineAllows = (line: string): boolean => expressionAllows(line.trim().replace(/\s+/g, '||'))

/** The constraints in the comments above the package clause. */
function constraintsOf(text: string): { line?: string; oldLines: string[] } {
  const comments: string[] = []
  // An old line counts only if an empty line follows its block of comments.
  let detachedCount = 0
  for (const [, space, comment] of text.matchAll(/(\s*)(\/\/.*|\/\*[^]*?\*\/|)/gy)) {
    if (space.indexOf('\n') !== space.lastIndexOf('\n')) detachedCount = comments.length
    if (!comment) break
    comments.push(comment)
  }
  const line = comments.find((comment) => /^\/\/go:build\s/.test(comment))
  const oldLines = comments
    .slice(0, detachedCount)
    .flatMap((comment) => /^\/\/\s*\+build\s(.*)/.exec(comment)?.[1] ?? [])
  return { line: line?.slice('//go:build'.length), oldLines }
}

export function isBuilt(fileName: string, text: string): boolean {
  if (!nameAllows(fileName)) return false
  const { line, oldLines } = constraintsOf(text)
  return line === undefined ? oldLines.every(oldLineAllows) : expressionAllows(line)
}

/** The least minor version of Go that builds the file, if its `//go:build` line sets one. */
export function versionAskedBy(text: string): number | undefined {
  const { line } = constraintsOf(text)
  if (line === undefined || expressionAllows(line, 0)) return undefined
  for (let version = 1; version <= NEWEST_MINOR_VERSION; version++) {
    if (expressionAllows(line, version)) return version
  }
}
