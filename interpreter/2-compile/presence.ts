import { attributeOf, isPascalCase, type ParsedElement } from '../1-read/nodes.js'
import { fault } from '../errors/vugu-error.js'
import { STANDARD_ELEMENTS } from '../vdom/html-names.js'
import { Presence, type PresenceSpec } from '../vdom/wrappers.js'
import { addHole, toFragment, type TagCompiler } from './children.js'
import type { Context } from './context.js'
import { misplaced } from './directives/directive.js'
import type { Attribute, Tag } from './tag.js'

/** These have no nodes of their own in the app, or none that could be hidden. */
const NEVER_SHOWN = /^(html|head|body|style|script|link)$/i

/** The `vg-show` of a tag, or else its `vg-transition`. */
export const presenceOf = (tag: Tag): Attribute | undefined =>
  tag.find('vg-show') ?? tag.find('vg-transition')

function specOf(transition: Attribute | undefined): PresenceSpec {
  const name = transition?.written.value.trim()
  if (name && !/^[\p{L}\p{N}_-]+$/u.test(name)) {
    throw fault('bad-transition', transition!.site)
  }
  return { transition: name, appears: Boolean(transition?.modifiers.includes('appear')) }
}

/** Adds `vg-show` and `vg-transition` to a compiler. They act on whatever elements the tag outputs. */
export function withPresence(compile: TagCompiler): TagCompiler {
  return (tag, context, holes) => {
    const show = tag.find('vg-show')
    if (NEVER_SHOWN.test(tag.node.name) && !isPascalCase(tag.node.name)) {
      throw misplaced(presenceOf(tag)!, 'on an element in the body, or on a component')
    }
    const spec = specOf(tag.find('vg-transition'))
    const test = show && context.program.condition(context.code(show.written), context.variables)[0]
    const body = toFragment((own) => compile(tag, context, own))

    const hole = addHole(holes, (scope, previous) => {
      const old = previous instanceof Presence && previous.spec === spec ? previous : undefined
      const isShown = !test || Boolean(test(scope))
      const content = body.build(scope, old?.content)
      const isSame = old?.content === content && old.isShown === isShown
      return isSame ? old : new Presence(content, isShown, spec)
    })
    return [hole]
  }
}

const isElement = ({ name }: ParsedElement): boolean =>
  STANDARD_ELEMENTS.has(name.toLowerCase()) && !isPascalCase(name)

/** An element that only ever comes and goes with its parent has no transition to run. */
export function rejectIdleTransitions(parent: ParsedElement, context: Context): void {
  for (const child of parent.children) {
    if (child.type !== 'element') continue
    const transition = attributeOf(child, 'vg-transition')
    if (!transition || !isElement(parent) || !isElement(child)) continue
    if (child.attributes.some(({ name }) => /^vg-(if|else|for|key|show)/i.test(name))) continue
    context.attempt(() => {
      throw fault('idle-transition', context.site(transition))
    })
  }
}
