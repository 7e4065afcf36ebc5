import { refHole } from '../../3-run/markup/ref.js'
import type { Directive } from './directive.js'

/** `vg-ref="assignable"` */
export const vgRef: Directive = {
  element(attribute, element) {
    element.bind({ kind: 'ref', name: '' }, refHole(element.context.target(attribute)))
  },

  component(attribute, component) {
    component.ref = refHole(component.context.target(attribute))
  },
}
