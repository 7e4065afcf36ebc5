import { Code } from '../../1-read/code.js'
import { attributeOf, isNamed, type ParsedElement } from '../../1-read/nodes.js'
import { LineCounter } from '../../errors/line-counter.js'
import type { Site, SourceFile } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { tokensOf } from './syntax.js'

export interface ScriptOptions {
  /** Needed for `lang="ts"`. It keeps lines where they are, and throws an Error with a `pos`. */
  readonly stripTypes?: (code: string) => string
}

/** Whether a file has to be compiled with the `stripTypes` option. */
export function usesTypeScript(text: string): boolean {
  return /\slang\s*=[\s"']*(ts|typescript)\b/i.test(text) && /<script/i.test(text)
}

const valueOf = (script: ParsedElement, name: string): string =>
  attributeOf(script, name)?.value.trim().toLowerCase() ?? ''

const isTypeScript = (script: ParsedElement): boolean =>
  /^(ts|typescript)$/.test(valueOf(script, 'lang'))

export const isGoScript = (script: ParsedElement): boolean =>
  valueOf(script, 'type') === 'application/x-go'

function codeOf(script: ParsedElement, source: SourceFile): Code {
  const { start, end } = script.children[0] ?? { start: script.end, end: script.end }
  return new Code(source.text.slice(start, end), (index) => source.at(start + index))
}

/** Whether code has the statement, as opposed to `import()`, `a.export` or `{ export: 1 }`. */
function hasStatement(code: Code, keyword: string): boolean {
  if (!code.text.includes(keyword)) return false
  const labels = tokensOf(code).map(({ type }) => type.label)
  return labels.some(
    (label, index) =>
      label === keyword && !/\.$/.test(labels[index - 1]) && !/^[(:]$/.test(labels[index + 1]),
  )
}

export function hasExports(script: ParsedElement, source: SourceFile): boolean {
  return (
    /^(module)?$/.test(valueOf(script, 'type')) && hasStatement(codeOf(script, source), 'export')
  )
}

/** The script that defines the component. Of several modules, it is the one that exports. */
export function findComponentScript(
  assets: readonly ParsedElement[],
  source: SourceFile,
): ParsedElement | undefined {
  const modules = assets.filter((script) => {
    if (!isNamed(script, 'script') || attributeOf(script, 'src') || attributeOf(script, ':src'))
      return false
    const type = valueOf(script, 'type')
    if (type === 'module' || isTypeScript(script)) return true
    const code = codeOf(script, source)
    return (
      /^$|(java|ecma)script/.test(type) &&
      (hasStatement(code, 'export') || hasStatement(code, 'import'))
    )
  })
  if (modules.length < 2) return modules[0]
  return modules.find((script) => hasExports(script, source)) ?? modules[0]
}

/** The code of the classic scripts at the top of a file. */
export function plainScripts(assets: readonly ParsedElement[], source: SourceFile): Code[] {
  return assets
    .filter((asset) => isNamed(asset, 'script'))
    .filter(
      (script) => /^$|(java|ecma)script/.test(valueOf(script, 'type')) && !isTypeScript(script),
    )
    .map((script) => codeOf(script, source))
}

/** The script as JavaScript. */
function scriptCode(
  script: ParsedElement | undefined,
  source: SourceFile,
  { stripTypes }: ScriptOptions,
): Code {
  if (!script) return new Code('', () => source.at(0))
  const written = codeOf(script, source)
  if (!isTypeScript(script) || !stripTypes) return written

  let text
  try {
    text = stripTypes(written.text)
  } catch (thrown) {
    const { message, pos = 0 } = thrown as Error & { pos?: number }
    throw fault('bad-script', written.at(pos), message)
  }
  // Lines are true. A column is off by the length of the types that stood before it.
  const [before, after] = [new LineCounter(written.text), new LineCounter(text)]
  return new Code(text, (index) => {
    const { line, column } = after.position(index)
    const lineEnd = before.offset(line + 1, 0) || written.text.length
    return written.at(Math.min(before.offset(line, column) || 0, lineEnd))
  })
}

/** The code of a file's component, where that is, and the scripts that are not for the page. */
export function readScripts(
  assets: readonly ParsedElement[],
  source: SourceFile,
  options: ScriptOptions,
): { code: Code; site: Site; scripts: ParsedElement[] } {
  const script = findComponentScript(assets, source)
  const goScripts = assets.filter(isGoScript)
  return {
    code: scriptCode(script, source, options),
    site: source.at(script?.start ?? 0),
    scripts: script ? [script, ...goScripts] : goScripts,
  }
}
