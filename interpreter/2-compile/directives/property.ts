import { controlState, isControlState, propertyFormat } from '../../vdom/properties.js'
import { camelCase } from '../../vdom/text.js'
import type { Directive } from './directive.js'

/** `.name="expression"` */
export const property: Directive = {
  element({ name: writtenName, written, site }, element) {
    const value = element.context.value(written)
    const anyCase = element.context.file.anyCase || writtenName === writtenName.toUpperCase()
    const name = camelCase(anyCase ? writtenName.toLowerCase() : writtenName)
    if (isControlState(element.name, name)) {
      const hole = value.hole((raw, previous) => controlState(name, raw, false, previous))
      element.bind({ kind: 'control', name, site }, hole)
    } else {
      element.bind(
        { kind: 'property', name, site, anyCase },
        value.hole(propertyFormat(element.name, name, site)),
      )
    }
  },

  component({ name, written }, component) {
    component.pass(
      'property',
      camelCase(name),
      component.context.value(written).hole((value) => value),
    )
  },
}
