import { compileComponent } from './component.js'
import type { Context } from './context.js'
import type { Tag } from './tag.js'
import { isComponent } from '../3-run/components/component-class.js'
import { place } from '../3-run/components/place.js'
import { Slot } from '../3-run/components/slot.js'
import { fault } from '../errors/vugu-error.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { PageNodes } from '../vdom/content.js'

/** `<vg-comp expr="…">` */
export function dynamicComponent(tag: Tag, context: Context): Hole {
  const expression = context.value(tag.takeRequired('expr'))
  const placement = compileComponent(tag, context, false)
  return (scope, previous) => {
    const value = expression.evaluate(scope)
    if (value === null || value === undefined || value === false) return null
    if (value instanceof Slot) return value.output(scope.host, previous)
    if (value instanceof PageNodes) return value
    if (isComponent(value)) return place(placement, value, scope, previous)
    const what = value instanceof Promise ? 'promise' : typeof value
    throw fault('not-a-component', expression.site, `This ${what}`)
  }
}
