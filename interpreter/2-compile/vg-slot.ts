import { isBlank, isNamed, type ParsedNode } from '../1-read/nodes.js'
import { slotHole } from '../3-run/components/slot.js'
import type { Fragment, Hole } from '../3-run/markup/fragment.js'
import { fault } from '../errors/vugu-error.js'
import {
  addHole,
  compileChildren,
  compileFragment,
  toFragment,
  type TagCompiler,
} from './children.js'
import type { ComponentDraft } from './directives/directive.js'
import { compileContent } from './directives/vg-content.js'
import { compileTagless } from './tag-kinds.js'
import type { Tag } from './tag.js'

/** A `<vg-slot>`, or a `<vg-template>` that holds nothing else. */
export function isSlotGroup(node: ParsedNode): boolean {
  if (node.type !== 'element' || !isNamed(node, 'vg-template')) return isNamed(node, 'vg-slot')
  const inside = node.children.filter((child) => !isBlank(child))
  return inside.length > 0 && inside.every(isSlotGroup)
}

const compileSlotTag: TagCompiler = (tag, context, holes) => {
  if (!isNamed(tag.node, 'vg-slot')) {
    return compileChildren(tag.node.children.filter(isSlotGroup), context, holes, compileSlotTag)
  }
  const name = context.code(tag.takeRequired('name'))
  const [, field, index] =
    /^\s*([\p{L}$][\p{L}\p{N}_$]*)\s*(?:\[(.*)\]\s*)?$/su.exec(name.text) ?? []
  if (!field) throw fault('bad-expression', name.site, 'A slot is named Field or Field[key]')
  const start = name.text.indexOf('[') + 1
  const keyCode = index === undefined ? undefined : name.slice(start, start + index.length)
  const key = keyCode && context.program.key(keyCode, context.variables)
  const fragment = toFragment((own) => compileTagless(tag, context, own))
  return [addHole(holes, slotHole(fragment, tag.site, field, key))]
}

/**
 * The children of a component's tag, as content whose leaves are Slots. That way `vg-if` and
 * `vg-for` work on a `<vg-slot>` as on any tag. `compiled` is the default content, if it is.
 */
export function compileSlots(
  tag: Tag,
  { context, content }: ComponentDraft,
  compiled?: Fragment,
): Hole | undefined {
  const named = tag.node.children.filter(isSlotGroup)
  const rest = tag.node.children.filter((node) => !isSlotGroup(node))
  const hasDefault = content || !rest.every(isBlank)
  if (!hasDefault && !named.length) return undefined

  return toFragment((holes) => {
    const nodes = []
    if (hasDefault) {
      const written = compiled ?? compileFragment(rest, context)
      const fragment = content
        ? toFragment((own) => [addHole(own, compileContent(content, context, written))])
        : written
      nodes.push(addHole(holes, slotHole(fragment, tag.site, 'DefaultSlot')))
    }
    return [...nodes, ...compileChildren(named, context, holes, compileSlotTag)]
  }).hole
}
