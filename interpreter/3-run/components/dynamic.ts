import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { PageNodes } from '../../vdom/content.js'
import type { Read } from '../markup/code.js'
import type { Hole } from '../markup/fragment.js'
import { isComponent } from './component-class.js'
import type { Placement } from './inputs.js'
import { place } from './place.js'
import { Slot } from './slot.js'

/** Outputs whichever component or slot an expression gives. */
export function dynamicComponent(read: Read, placement: Placement, site: Site): Hole {
  return (scope, previous) => {
    const value = read(scope)
    if (value === null || value === undefined || value === false) return null
    if (value instanceof Slot) return value.output(scope.host, previous)
    if (value instanceof PageNodes) return value
    if (isComponent(value)) return place(placement, value, scope, previous)
    const what = value instanceof Promise ? 'promise' : typeof value
    throw fault('not-a-component', site, `This ${what}`)
  }
}
