import { isBlank, type ParsedNode } from '../1-read/nodes.js'
import { conditional, type Branch } from '../3-run/markup/conditional.js'
import { Fragment, type Hole } from '../3-run/markup/fragment.js'
import { fault } from '../errors/vugu-error.js'
import { HOLDS_NO_TEXT, TABLE_PARTS } from '../vdom/html-names.js'
import type { ShapeNode } from '../vdom/shape.js'
import type { Context } from './context.js'
import { compileLoop } from './directives/vg-for.js'
import { conditionOf } from './directives/vg-if.js'
import { compileSingle } from './directives/vg-key.js'
import { presenceOf, withPresence } from './presence.js'
import { compileTag } from './tag-kinds.js'
import { Tag } from './tag.js'
import { compileText, type TextNode } from './text.js'

/** Compiles what a tag stands for, apart from its control flow. It adds its holes to `holes`. */
export type TagCompiler = (tag: Tag, context: Context, holes: Hole[]) => ShapeNode[]

export function addHole(holes: Hole[], hole: Hole): number {
  return holes.push(hole) - 1
}

export function toFragment(compile: (holes: Hole[]) => ShapeNode[]): Fragment {
  const holes: Hole[] = []
  return new Fragment({ nodes: compile(holes) }, holes)
}

export function compileFragment(
  nodes: readonly ParsedNode[],
  context: Context,
  compile = compileTag,
): Fragment {
  return toFragment((holes) => compileChildren(nodes, context, holes, compile))
}

/** Tags, and the runs of text between them. Comments are left out. */
function group(nodes: readonly ParsedNode[], context: Context): (Tag | TextNode[])[] {
  const items: (Tag | TextNode[])[] = []
  for (const node of nodes) {
    const last = items.at(-1)
    if (node.type === 'element') items.push(new Tag(node, context))
    else if (node.type !== 'text' && node.type !== 'interpolation') continue
    else if (Array.isArray(last)) last.push(node)
    else items.push([node])
  }

  const isTablePart = (item: unknown): boolean =>
    item instanceof Tag && TABLE_PARTS.includes(item.node.name.toLowerCase())
  const holdsNoText = context.parent === 'html' || HOLDS_NO_TEXT.test(context.parent)
  return items.filter((item, index) => {
    if (item instanceof Tag || !item.every(isBlank)) return true
    const next = items[index + 1] as Tag | undefined
    if (next && conditionOf(next)?.kind.startsWith('vg-else')) return false
    return !(holdsNoText || isTablePart(items[index - 1]) || isTablePart(next))
  })
}

export function compileChildren(
  nodes: readonly ParsedNode[],
  context: Context,
  holes: Hole[],
  compileBare: TagCompiler = compileTag,
): ShapeNode[] {
  const shape: ShapeNode[] = []
  /** The branches of the `vg-if` that the next tag may continue. */
  let branches: Branch[] | undefined

  const addTag = (tag: Tag): void => {
    const condition = conditionOf(tag)
    const compile = presenceOf(tag) ? withPresence(compileBare) : compileBare
    const open = branches
    branches = undefined
    if (!condition && !tag.find('vg-for') && !tag.find('vg-key')) {
      for (const node of compile(tag, context, holes)) shape.push(node)
      return
    }

    const continues = condition && condition.kind !== 'vg-if'
    if (continues && !open) throw fault('orphan-else', condition.site, condition.kind)
    const chain = continues ? open! : []
    if (condition && condition.kind !== 'vg-else') branches = chain
    const test = condition?.kind === 'vg-else' ? undefined : condition?.written
    const flow = (tag.find('vg-for') ? compileLoop : compileSingle)(tag, test, context)
    const branch = flow.around(toFragment((own) => compile(tag, flow.context, own)))
    chain.push(branch)
    if (!continues) shape.push(addHole(holes, condition ? conditional(chain) : branch.output))
  }

  for (const item of group(nodes, context)) {
    context.attempt(() => {
      if (item instanceof Tag) return addTag(item)
      branches = undefined
      const text = compileText(item, context)
      if (text) shape.push(typeof text === 'string' ? text : addHole(holes, text))
    })
  }
  return shape
}
