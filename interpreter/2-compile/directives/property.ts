import { isControlState, propertyFormat } from '../../vdom/properties.js'
import { camelCase } from '../../vdom/text.js'
import { bindControlState } from './control-state.js'
import type { Directive } from './directive.js'

/** `.name="expression"` */
export const property: Directive = {
  element({ name: writtenName, written, site }, element) {
    const { context } = element
    const anyCase = context.file.anyCase || writtenName === writtenName.toUpperCase()
    const name = camelCase(anyCase ? writtenName.toLowerCase() : writtenName)
    if (isControlState(element.name, name)) return bindControlState(element, name, written, false)
    const hole = context.value(written, 'data', propertyFormat(element.name, name, site))
    element.bind(
      { kind: 'property', name, site, anyCase, isRestated: context.program.followsVugu },
      hole,
    )
  },

  component({ name, written, site }, component) {
    const field = camelCase(name)
    component.pass('property', { name: field, site }, component.input(written, field))
  },
}
