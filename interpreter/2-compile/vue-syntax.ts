/** What people write out of habit from Vue, and what to write here. */
import {
  attributeOf,
  isNamed,
  isPascalCase,
  type ParsedElement,
  type ParsedNode,
} from '../1-read/nodes.js'
import type { Site } from '../errors/source-file.js'
import { fault, warn } from '../errors/vugu-error.js'
import { STANDARD_ELEMENTS } from '../vdom/html-names.js'
import { camelCase } from '../vdom/text.js'
import { capitalize } from '../vugu-spellings.js'
import type { Context } from './context.js'

const FOR_DIRECTIVE = new Map([
  ...['if', 'else', 'else-if', 'for', 'model', 'pre', 'show'].map(
    (name) => [name, `vg-${name}`] as const,
  ),
  ['text', 'vg-content'],
  ['html', 'vg-content="vugu.HTML(…)"'],
  ['bind', ':name, or vg-attr'],
  ['on', '@event'],
  ['slot', '<vg-slot name="…">, with vg-var="…" for its argument'],
])

/** Vue's directives would pass for plain attributes, and silently do nothing. */
export function rejectVueSyntax(name: string, site: Site, isUnkeyedLoop: boolean): void {
  const lower = name.toLowerCase()
  const directive = lower[0] === '#' ? 'slot' : /^v-([a-z-]+)/.exec(lower)?.[1]
  const instead = isUnkeyedLoop && lower === ':key' ? 'vg-key' : FOR_DIRECTIVE.get(directive ?? '')
  if (instead) throw fault('vue-syntax', site, name, instead)
}

/** What to write in place of a tag, if it is one of Vue's. */
export function insteadOfTag(element: ParsedElement): string | undefined {
  const valueOf = (name: string): string | undefined => attributeOf(element, name)?.value
  const name = valueOf('name')
  switch (element.name.toLowerCase().replace('-', '')) {
    case 'slot':
      return `<vg-comp expr="c.${name ? capitalize(camelCase(name)) : 'DefaultSlot'}"></vg-comp>`
    case 'transition':
    case 'transitiongroup':
      return `vg-transition${name ? `="${name}"` : ''} on the element that has the vg-if, vg-for or vg-show`
    case 'teleport':
      return `<vg-teleport to="${valueOf('to') ?? 'body'}">`
    case 'component':
      return (valueOf(':is') ?? valueOf('is')) && `<vg-comp expr="${valueOf(':is') ?? '…'}">`
  }
}

/** The expression for a text with `{{ }}` in it. */
function asExpression(text: string, isGo?: boolean): string {
  const [, whole] = /^{{((?:(?!}}).)*)}}$/s.exec(text) ?? []
  if (whole !== undefined) return whole.trim()
  const holes = /{{\s*(.*?)\s*}}/gs
  if (!isGo) return `\`${text.replace(holes, '${$1}')}\``
  const format = text.replace(holes, '\0').replaceAll('%', '%%').replaceAll('\0', '%v')
  return `fmt.Sprintf(\`${format}\`, ${Array.from(text.matchAll(holes), ([, code]) => code).join(', ')})`
}

function warnOfHabitsIn(element: ParsedElement, context: Context): void {
  // What stands there is meant as it is written: `{{ }}` as text, and `<slot>` as HTML's.
  if (attributeOf(element, 'vg-pre') || attributeOf(element, 'shadowrootmode')) return
  const lower = element.name.toLowerCase()
  // `<Slot>` and `<Transition>` may be the file's own components.
  const instead = !isPascalCase(element.name) && insteadOfTag(element)
  if (instead && !context.file.isRegistered?.(lower)) {
    warn('vue-syntax', context.site(element), `<${lower}>`, instead)
  }

  for (const attribute of element.attributes) {
    const { name, value, valueStart } = attribute
    if (name === 'ref' && STANDARD_ELEMENTS.has(lower)) {
      warn('vue-syntax', context.site(attribute), 'ref', `vg-ref="c.${camelCase(value)}"`)
    }
    if (/^:vg-/i.test(name))
      warn('vue-syntax', context.site(attribute), `The colon of ${name}`, name.slice(1))
    const at = value.indexOf('{{')
    if (at < 0 || !value.includes('}}', at) || /^([:.@]|vg-|on|expr$|srcdoc$)/i.test(name)) continue
    warn(
      'static-interpolation',
      context.site({ start: valueStart + at }),
      name,
      asExpression(value, context.program.hasTypedFields),
    )
  }
  for (const child of element.children) if (child.type === 'element') warnOfHabitsIn(child, context)
}

/** These only warn, as each is valid markup that does something else. */
export function warnOfVueHabits(markup: readonly ParsedNode[], context: Context): void {
  const [first, second] = markup as ParsedElement[]
  if (
    !second &&
    isNamed(first, 'template') &&
    first.attributes.every(({ name }) => name === 'lang')
  ) {
    warn('vue-syntax', context.site(first), '<template> around the markup', 'the markup without it')
  }
  for (const node of markup) if (node.type === 'element') warnOfHabitsIn(node, context)
}
