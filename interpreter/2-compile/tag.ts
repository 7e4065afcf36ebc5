import { attributeOf, type ParsedAttribute, type ParsedElement } from '../1-read/nodes.js'
import type { Site } from '../errors/source-file.js'
import { closest } from '../errors/suggest.js'
import { fault } from '../errors/vugu-error.js'
import { isValidName } from '../vdom/html-names.js'
import type { Context } from './context.js'
import type { Directive } from './directives/directive.js'
import { isTime } from './directives/pace.js'
import { directives } from './directives/table.js'
import { rejectVueSyntax } from './vue-syntax.js'

/** An attribute, sorted by the directive that handles it. */
export interface Attribute {
  /** Its key in the table of directives. */
  readonly kind: string
  readonly directive: Directive
  /** What follows a prefix, in its original case: `Title` in `:Title`. */
  readonly name: string
  readonly modifiers: readonly string[]
  readonly written: ParsedAttribute
  readonly site: Site
}

function split(written: string): [kind: string, name: string, modifiers: string[]] {
  if (written === ':') return ['vg-attr', '', []]
  if (/^[:.]/.test(written)) return [written[0], written.slice(1), []]
  const [head, ...rest] = written.split('.')
  const modifiers = rest.map((modifier) => modifier.toLowerCase())
  if (head[0] === '@') return ['@', head.slice(1), modifiers]
  const [, kind, name = ''] = /^(vg-.*?)(?::(.+))?$/is.exec(head) ?? []
  return kind ? [kind.toLowerCase(), name, modifiers] : ['', written, []]
}

/** Bootstrap's events have names like `hidden.bs.modal`. */
function dottedAdvice(written: string, known: readonly string[]): string {
  const [head, ...rest] = written.split('.')
  const end = rest.findLastIndex((part) => !known.includes(part.toLowerCase())) + 1
  const instead = [[head, ...rest.slice(0, end)].join('-'), 'dot', ...rest.slice(end)].join('.')
  return `Remove it. If the dots belong to the event's name, write ${instead}.`
}

function readAttribute(written: ParsedAttribute, site: Site, followsVugu?: boolean): Attribute {
  const [kind, name, modifiers] = split(written.name)
  const directive = directives.get(kind)
  const isNameValid =
    kind.length > 1 ? !name || directive?.takesName : /[.@]/.test(kind) ? name : isValidName(name)
  if (!directive || !isNameValid) {
    throw fault('unknown-directive', site, written.name, closest(kind, directives.keys()))
  }
  const known = directive.modifiers ?? []
  const unknown = modifiers.find(
    (modifier, index) => !known.includes(modifier) && !isTime(modifier, index, modifiers),
  )
  if (unknown !== undefined) {
    // Vugu has no modifiers, so there the dots belong to the event's name.
    if (followsVugu && kind === '@')
      return { kind, directive, name: written.name.slice(1), modifiers: [], written, site }
    const guess = closest(unknown, known)
    throw fault(
      'unknown-modifier',
      site,
      unknown,
      guess && `.${guess}`,
      kind === '@' ? dottedAdvice(written.name, known) : undefined,
    )
  }
  return { kind, directive, name, modifiers, written, site }
}

/** An element of the source, with its attributes read. */
export class Tag {
  readonly attributes: Attribute[] = []
  readonly site: Site

  constructor(
    readonly node: ParsedElement,
    context: Context,
  ) {
    this.site = context.site(node)
    const { followsVugu } = context.program
    const isUnkeyedLoop = Boolean(
      attributeOf(node, 'vg-for') && !attributeOf(node, 'vg-key') && !followsVugu,
    )
    for (const written of node.attributes) {
      const site = context.site(written)
      context.attempt(() => {
        rejectVueSyntax(written.name, site, isUnkeyedLoop)
        this.attributes.push(readAttribute(written, site, followsVugu))
      })
    }
  }

  find(kind: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.kind === kind)
  }

  /** Removes and returns an attribute that is meant for one of the `vg-` tags itself. */
  take(kind: string, name: string): ParsedAttribute | undefined {
    const index = this.attributes.findIndex(
      (item) => item.kind === kind && item.name.toLowerCase() === name,
    )
    return index < 0 ? undefined : this.attributes.splice(index, 1)[0].written
  }

  takeRequired(name: string): ParsedAttribute {
    const attribute = this.take('', name)
    if (!attribute) throw fault('missing-attribute', this.site, this.node.name, name)
    return attribute
  }
}
