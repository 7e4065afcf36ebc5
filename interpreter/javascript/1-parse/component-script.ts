import { Code } from '../../1-read/code.js'
import { tokensOf } from './syntax.js'
import { LineCounter } from '../../errors/line-counter.js'
import type { SourceFile } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { attributeOf, isNamed, type ParsedElement } from '../../1-read/nodes.js'
import type { CompileOptions } from '../../2-compile/context.js'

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
  assets: ParsedElement[],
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

/** The script as JavaScript. */
export function scriptCode(
  script: ParsedElement | undefined,
  source: SourceFile,
  { stripTypes }: CompileOptions,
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
