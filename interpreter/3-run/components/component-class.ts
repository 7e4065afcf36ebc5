import { markRaw } from '@vue/reactivity'
import { isObject } from '../../vdom/text.js'
import { methodOf } from '../../vugu-spellings.js'
import type { Template } from './template.js'

/** A class that can stand as a component: one from a `.vugu` file, or one whose objects are Builders. */
export type ComponentClass<Component extends object = object> = new () => Component

const TEMPLATE = Symbol('template')

/** The template of a component, or of the prototype of its class. */
export function templateOf(component: object | undefined): Template | undefined {
  return (component as { [TEMPLATE]?: Template } | undefined)?.[TEMPLATE]
}

export function isBuilder(value: unknown): value is object {
  return isObject(value) && Boolean(templateOf(value) ?? methodOf(value, 'build'))
}

export function isComponentClass(value: unknown): value is ComponentClass {
  return typeof value === 'function' && isBuilder(value.prototype)
}

/** A class or an object that can be put in the tree. */
export function isComponent(value: unknown): value is object {
  return isComponentClass(value) || isBuilder(value)
}

/** The class that has replaced `type` since its file was edited, or `type` itself. */
export function latest(type: ComponentClass): ComponentClass {
  const template = templateOf(type.prototype)
  return template?.successor && template.type === type ? latest(template.successor.type) : type
}

/** Makes `type` the component of a template. A class that has one already is extended instead. */
export function bindTemplate(template: Template, type: ComponentClass, members: object): void {
  if (Object.hasOwn(type.prototype, TEMPLATE)) {
    type = Object.defineProperty(class extends type {}, 'name', { value: type.name })
  }
  const { prototype } = (template.type = type)
  for (const [name, value] of Object.entries(members)) {
    if (name in prototype) continue
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true })
  }
  Object.defineProperty(prototype, TEMPLATE, { value: template })
  // A component that is put in a store stays itself.
  markRaw(prototype)
}
