import type { ParsedNode } from '../1-read/nodes.js'
import type { Fragment, Hole } from '../3-run/markup/fragment.js'
import { fault, warn } from '../errors/vugu-error.js'
import { canonicalName, VOID_ELEMENTS } from '../vdom/html-names.js'
import type { Binding, ShapeElement, ShapeNode } from '../vdom/shape.js'
import { addHole, compileChildren, compileFragment } from './children.js'
import type { Context } from './context.js'
import { bindAttributes } from './directives/bound-attribute.js'
import { misplaced, onlyPlaceOf, type ElementDraft } from './directives/directive.js'
import { compileContent } from './directives/vg-content.js'
import { rejectIdleTransitions } from './presence.js'
import { prepareStyle } from './styles/style.js'
import type { Tag } from './tag.js'

function childrenOf({ node }: Tag, draft: ElementDraft): readonly ParsedNode[] {
  const [first, ...rest] = node.children
  if (VOID_ELEMENTS.has(draft.name)) return []
  // As in HTML, a line break may follow these start tags without being part of the text.
  const dropsBreak = /^(pre|textarea)$/.test(draft.name) && first?.type === 'text'
  return dropsBreak ? [{ ...first, value: first.value.replace(/^\n/, '') }, ...rest] : node.children
}

/** Compiles an element into the shape that it is part of. `children` may be compiled already. */
export function compileElement(
  tag: Tag,
  context: Context,
  holes: Hole[],
  children?: Fragment,
  isAsset = false,
): ShapeElement {
  const name = canonicalName(tag.node.name)
  if (name === 'script' && !isAsset && context.program.isComponentScript(tag.node)) {
    throw fault(
      'misplaced-directive',
      tag.site,
      'The component script',
      'beside the markup, not in it',
    )
  }
  if (name === 'template' && (tag.find('vg-if') ?? tag.find('vg-for'))) {
    warn('vue-syntax', tag.site, '<template> as a wrapper', '<vg-template>')
  }
  const bindings: Binding[] = []
  const draft: ElementDraft = {
    name,
    context,
    isAsset,
    attributes: new Map(),
    boundAttributes: [],
    addsChildrenLater: name === 'template',
    bind: (binding, hole) => bindings.push({ ...binding, hole: addHole(holes, hole) }),
    listensTo: (type) => bindings.some(({ kind, name }) => kind === 'listener' && name === type),
    bindAttribute(name, value) {
      const code = context.code(value)
      const read = context.program.attribute(code, context.variables, draft.name, name)
      draft.boundAttributes.push({ name, read, site: code.site })
    },
  }

  for (const attribute of tag.attributes) {
    context.attempt(() => {
      if (onlyPlaceOf(attribute) === 'component') throw misplaced(attribute, 'on a component')
      attribute.directive.element?.(attribute, draft)
      // An asset is shared by all instances, so it has attributes and nothing else.
      if (isAsset && bindings.length) {
        bindings.length = 0
        throw misplaced(attribute, 'on an element inside the markup')
      }
    })
  }
  const style = name === 'style' ? prepareStyle(tag.node, draft) : undefined
  const nodes = style?.nodes ?? childrenOf(tag, draft)
  const { styleScope } = context.file
  if (styleScope && !isAsset) draft.attributes.set(...styleScope.own)
  bindAttributes(draft)

  rejectIdleTransitions(tag.node, context)
  const inner = context.inside(name)
  let inside: ShapeNode[]
  if (draft.content || draft.addsChildrenLater || children) {
    const written = children ?? compileFragment(nodes, inner)
    const hole = draft.content
      ? compileContent(draft.content, inner, written, draft.attributes.get('type'))
      : written.shape.nodes.length && written.hole
    inside = hole ? [addHole(holes, hole)] : []
  } else inside = compileChildren(nodes, inner, holes)
  if (style) {
    for (const node of inside) if (typeof node === 'number') holes[node] = style.finish(holes[node])
  }
  return { name, attributes: draft.attributes, bindings, children: inside, site: tag.site }
}
