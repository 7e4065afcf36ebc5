import { isBlank, isNamed, type ParsedNode } from '../1-read/nodes.js'
import type { NamedSlot } from '../3-run/components/inputs.js'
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
import type { Context } from './context.js'
import { misplaced, type ComponentDraft } from './directives/directive.js'
import { compileContent } from './directives/vg-content.js'
import { presenceOf } from './presence.js'
import { compileTagless } from './tag-kinds.js'
import type { Tag } from './tag.js'

/** A `<vg-slot>`, or a `<vg-template>` that holds nothing else. */
export function isSlotGroup(node: ParsedNode): boolean {
  if (node.type !== 'element' || !isNamed(node, 'vg-template')) return isNamed(node, 'vg-slot')
  const inside = node.children.filter((child) => !isBlank(child))
  return inside.length > 0 && inside.every(isSlotGroup)
}

function compileSlot(tag: Tag, context: Context, named: NamedSlot[]): Hole {
  const { program, variables } = context
  const name = context.code(tag.takeRequired('name'))
  const [, field, index] =
    /^\s*([\p{L}$][\p{L}\p{N}_$]*)\s*(?:\[(.*)\]\s*)?$/su.exec(name.text) ?? []
  if (!field) throw fault('bad-expression', name.site, 'A slot is named Field or Field[key]')
  named.push({ name: field, site: name.site, kind: index === undefined ? 'plain' : 'keyed' })
  const start = name.text.indexOf('[') + 1
  const keyCode = index === undefined ? undefined : name.slice(start, start + index.length)
  const key = keyCode && program.key(keyCode, variables)

  const written = tag.find('vg-var')?.written
  const [parameter, inside] = written
    ? program.parameter(context.code(written), variables)
    : [undefined, variables]
  const fragment = toFragment((own) => compileTagless(tag, context.seeing(inside), own))
  return slotHole({ fragment, site: tag.site, field, parameter }, key)
}

/**
 * The children of a component's tag, as content whose leaves are Slots. That way `vg-if` and
 * `vg-for` work on a `<vg-slot>` as on any tag. `compiled` is the default content, if it is.
 */
export function compileSlots(
  tag: Tag,
  { context, content }: ComponentDraft,
  compiled?: Fragment,
): { hole: Hole; named: NamedSlot[] } | undefined {
  const groups = tag.node.children.filter(isSlotGroup)
  const rest = tag.node.children.filter((node) => !isSlotGroup(node))
  const hasDefault = content || !rest.every(isBlank)
  if (!hasDefault && !groups.length) return undefined

  const named: NamedSlot[] = hasDefault
    ? [{ name: 'DefaultSlot', site: tag.site, kind: 'default' }]
    : []
  const compileGroup: TagCompiler = (group, inner, holes) => {
    const presence = presenceOf(group)
    if (presence) throw misplaced(presence, 'on an element inside the slot')
    return isNamed(group.node, 'vg-slot')
      ? [addHole(holes, compileSlot(group, inner, named))]
      : compileChildren(group.node.children.filter(isSlotGroup), inner, holes, compileGroup)
  }

  const { hole } = toFragment((holes) => {
    const nodes = []
    if (hasDefault) {
      const written = compiled ?? compileFragment(rest, context)
      const fragment = content
        ? toFragment((own) => [addHole(own, compileContent(content, context, written))])
        : written
      nodes.push(addHole(holes, slotHole({ fragment, site: tag.site, field: 'DefaultSlot' })))
    }
    return [...nodes, ...compileChildren(groups, context, holes, compileGroup)]
  })
  return { hole, named }
}
