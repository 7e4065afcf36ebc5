import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { PageNodes } from '../../vdom/content.js'
import { camelCase } from '../../vdom/text.js'
import type { Members } from '../../vugu-spellings.js'
import type { Read } from '../markup/code.js'
import { fillHoles, type Hole } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import { toRaw } from '../tracking/reactive.js'
import { isComponent } from './component-class.js'
import { entriesOf, type Placement } from './inputs.js'
import { place } from './place.js'
import { Slot } from './slot.js'

/** The inputs of a `<vg-comp>`, as one object for the slot that it outputs. */
function argumentOf(placement: Placement, scope: Scope): Members {
  const values = fillHoles(placement.holes, placement.hasVariable ? scope.with([null]) : scope)
  const entries = entriesOf(placement, values)
  return Object.fromEntries(entries.map(([name, value]) => [camelCase(name), value]))
}

/** Outputs whichever component or slot an expression gives. */
export function dynamicComponent(read: Read, placement: Placement, site: Site): Hole {
  return (scope, previous) => {
    const value = toRaw(read(scope))
    if (value === null || value === undefined || value === false) return null
    if (value instanceof Slot) {
      const argument = value.takesArgument ? argumentOf(placement, scope) : undefined
      return value.output(scope.host, previous, argument)
    }
    if (value instanceof PageNodes) return Object.assign(value, { host: scope.host })
    if (isComponent(value)) return place(placement, value, scope, previous)
    const what = value instanceof Promise ? 'promise' : typeof value
    throw fault('not-a-component', site, `This ${what}`)
  }
}
