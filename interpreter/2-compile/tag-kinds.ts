import { isBlank } from '../1-read/nodes.js'
import { place } from '../3-run/components/place.js'
import type { Fragment, Hole } from '../3-run/markup/fragment.js'
import { closest } from '../errors/suggest.js'
import { fault } from '../errors/vugu-error.js'
import { isValidName, STANDARD_ELEMENTS, VOID_ELEMENTS } from '../vdom/html-names.js'
import type { ShapeNode } from '../vdom/shape.js'
import { addHole, compileChildren, compileFragment, toFragment } from './children.js'
import { compileComponent } from './component.js'
import type { Context } from './context.js'
import { misplaced, onlyPlaceOf } from './directives/directive.js'
import { compileContent } from './directives/vg-content.js'
import { compileElement } from './element.js'
import type { Attribute, Tag } from './tag.js'
import { compileVgComp } from './vg-comp.js'
import { isSlotGroup } from './vg-slot.js'
import { compileTeleport } from './vg-teleport.js'
import { insteadOfTag } from './vue-syntax.js'

const OWN_TAGS = ['vg-template', 'vg-comp', 'vg-slot', 'vg-teleport']

/** `<vg-template>`, `<vg-slot>` and `<vg-teleport>` leave no element for other attributes to go on. */
export function compileTagless(tag: Tag, context: Context, holes: Hole[]): ShapeNode[] {
  const content = tag.find('vg-content') ?? tag.find('vg-html')
  const stray = tag.attributes.find((item) => item !== content && item.directive.element)
  if (stray) throw misplaced(stray, 'on an element')
  if (!content) return compileChildren(tag.node.children, context, holes)
  return [
    addHole(holes, compileContent(content, context, compileFragment(tag.node.children, context))),
  ]
}

/** A tag that is a component for as long as it is registered, and an element otherwise. */
function registeredOrElement(tag: Tag, context: Context): Hole {
  const { template } = context.file
  const name = tag.node.name.toLowerCase()
  template.tags.add(name)

  const onlyOn = (place: string): Attribute | undefined =>
    tag.attributes.find((attribute) => onlyPlaceOf(attribute) === place)
  const isComponent = onlyOn('component') ?? tag.node.children.some(isSlotGroup)
  const onlyOnElements = onlyOn('element')
  let children: Fragment | undefined
  let element: Fragment | undefined
  if (!isComponent) {
    children = compileFragment(tag.node.children, context.inside(name))
    element = toFragment((holes) => [compileElement(tag, context, holes, children)])
  }
  const placement =
    element && onlyOnElements
      ? undefined
      : compileComponent(tag, context.program.anyComponent, context, {
          isRegistered: true,
          children,
        })

  return (scope, previous) => {
    const type = template.findTag(name)
    if (type === null) return null
    if (!type && element) return element.build(scope, previous)
    if (!type) throw fault('unknown-component', tag.site, name, '. Register it first.')
    if (placement) return place(placement, type, scope, previous)
    throw misplaced(onlyOnElements!, 'on an element')
  }
}

/** Works out whether a tag is one of ours, a component or an element, and compiles it as that. */
export function compileTag(tag: Tag, context: Context, holes: Hole[]): ShapeNode[] {
  const { name } = tag.node
  const lower = name.toLowerCase()
  if (lower === 'vg-template') return compileTagless(tag, context, holes)
  if (lower === 'vg-comp') return [addHole(holes, compileVgComp(tag, context))]
  if (lower === 'vg-teleport') return [addHole(holes, compileTeleport(tag, context))]
  if (lower === 'vg-slot') {
    throw fault('misplaced-directive', tag.site, '<vg-slot>', "directly inside a component's tag")
  }
  if (lower.startsWith('vg-')) {
    const guess = closest(lower, OWN_TAGS)
    throw fault('unknown-directive', tag.site, `<${name}>`, guess && `<${guess}>`)
  }

  const { program } = context
  const component = program.findComponent(name, tag.site)
  if (component) {
    const placement = compileComponent(tag, component, context)
    const hole: Hole = (scope, previous) => {
      const type = component.find()
      return type && place(placement, type, scope, previous)
    }
    return [addHole(holes, hole)]
  }
  // `<Link>Home</Link>` cannot be HTML's, which holds nothing.
  if (VOID_ELEMENTS.has(lower) && !tag.node.children.every(isBlank))
    throw program.unknownComponent(name, tag.site)
  if (STANDARD_ELEMENTS.has(lower)) return [compileElement(tag, context, holes)]
  if (!isValidName(name) || /^\p{Lu}[^-]*$/u.test(name)) {
    const instead = insteadOfTag(tag.node)
    if (instead) throw fault('vue-syntax', tag.site, `<${name}>`, instead)
    throw program.unknownComponent(name, tag.site)
  }
  return [addHole(holes, registeredOrElement(tag, context))]
}
