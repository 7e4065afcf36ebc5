// What a script or a piece of markup refers to, as far as its text tells.
import type { AnyNode, CallExpression, Program } from 'acorn'
import type { Site, SourceFile } from '../../../../interpreter/errors/source-file.js'
import { Analysis } from '../../../../interpreter/javascript/1-parse/analysis.js'
import { Html } from '../web/html.js'
import { isHyperlink, urlsOf } from '../web/markup-urls.js'

export interface Reference {
  /**
   * - `import`: a specifier.
   * - `load`: a URL that the library is asked to load.
   * - `file`: any other URL of a file, or of a folder of them.
   * - `link`: a place to go to.
   * - `text`: a string, which may be a URL.
   */
  readonly kind: 'import' | 'load' | 'file' | 'link' | 'text'
  readonly written: string
  readonly site: Site
  /** Whether it is relative to the page, and not to the file that holds it. */
  readonly isFromPage?: boolean
  /** Whether it is followed only later, if at all. */
  readonly isLazy?: boolean
  /** The `type` attribute of an import. */
  readonly type?: string
  /** How a URL ends that is put together at run time. `written` is then its folder. */
  readonly ending?: string
}

function calleeOf(node: AnyNode | undefined): string | undefined {
  if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined
  const name = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee
  return name.type === 'Identifier' ? name.name : undefined
}

const isOfImportMeta = (node: AnyNode | undefined): boolean =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty'

const LOADS = /^(load|mount|register|renderToString)$/

function stringOf(node: AnyNode): Pick<Reference, 'written' | 'ending'> | undefined {
  if (node.type === 'Literal' && typeof node.value === 'string') return { written: node.value }
  if (node.type !== 'TemplateLiteral') return undefined
  const start = node.quasis[0].value.cooked ?? ''
  if (!node.expressions.length) return { written: start }
  const ending = /\.\w+$/.exec(node.quasis.at(-1)!.value.cooked ?? '')?.[0] ?? ''
  return { written: start.slice(0, start.lastIndexOf('/') + 1), ending }
}

/** Whether code always runs as its script starts: it is in no function, and under no condition. */
function runsAtOnce(node: AnyNode | undefined, { parents }: Analysis): boolean {
  for (; node; node = parents.get(node))
    if (/Function|Class|^(If|Switch|Conditional|Logical)/.test(node.type)) return false
  return true
}

/** What a string is used for. */
function roleOf(
  node: AnyNode,
  { written, ending }: Pick<Reference, 'written' | 'ending'>,
  analysis: Analysis,
): Omit<Reference, 'written' | 'site'> & Partial<Reference> {
  const user = analysis.parents.get(node)!
  if (user.type === 'ImportExpression') return { kind: 'import', isLazy: true }
  if ('source' in user && user.source === node) {
    const { attributes = [] } = user as { attributes?: { value: { value?: unknown } }[] }
    return { kind: 'import', type: attributes[0]?.value.value as string | undefined }
  }
  const { callee, arguments: [, base] = [] } = user as CallExpression
  if (isOfImportMeta(callee)) return { kind: 'import', isLazy: true }
  const isOwnUrl = calleeOf(user) === 'URL' && isOfImportMeta(base)
  const call = isOwnUrl ? analysis.parents.get(user) : user
  if (LOADS.test(calleeOf(call) ?? '') && /\.vugu$/i.test(ending ?? written))
    return { kind: 'load', isFromPage: !isOwnUrl, isLazy: !runsAtOnce(call, analysis) }
  if (calleeOf(call) === 'addFolder')
    return {
      kind: 'load',
      isFromPage: !isOwnUrl,
      written: written.replace(/\/?$/, '/'),
      ending: '.vugu',
    }
  return { kind: isOwnUrl ? 'file' : 'text', isFromPage: !isOwnUrl, isLazy: true }
}

export function scriptReferences(program: Program, at: (index: number) => Site): Reference[] {
  const analysis = new Analysis(program)
  return [...analysis.parents.keys()]
    .sort((a, b) => a.start - b.start)
    .flatMap((node) => {
      const text = stringOf(node)
      if (!text?.written) return []
      return { ...text, ...roleOf(node, text, analysis), site: at(node.start + 1) }
    })
}

/** The URLs in the markup of a component. Those of its styles and scripts are relative to its file. */
export function markupReferences(source: SourceFile): Reference[] {
  const html = new Html(source)
  return html.elements.flatMap((element) => {
    const kind = isHyperlink(element) ? 'link' : 'file'
    const isFromPage = !/^(link|script|style)$/.test(element.name)
    return urlsOf(html, element)
      .filter(([written]) => !written.includes('{{'))
      .map(([written, offset]) => ({
        kind,
        written,
        site: source.at(offset),
        isFromPage,
        isLazy: true,
      }))
  })
}
