import { controlState, isControlState, propertyFormat } from '../../vdom/properties.js'
import { camelCase } from '../../vdom/text.js'
import type { Directive } from './directive.js'

/** `.name="expression"` */
export const property: Directive = {
  element({ name: writtenName, written, site }, element) {
    const { context } = element
    const anyCase = context.file.anyCase || writtenName === writtenName.toUpperCase()
    const name = camelCase(anyCase ? writtenName.toLowerCase() : writtenName)
    if (isControlState(element.name, name)) {
      const hole = context.value(written, (raw, previous) =>
        controlState(name, raw, false, previous),
      )
      element.bind({ kind: 'control', name, site }, hole)
    } else {
      element.bind(
        { kind: 'property', name, site, anyCase },
        context.value(written, propertyFormat(element.name, name, site)),
      )
    }
  },

  component({ name, written }, component) {
    const field = camelCase(name)
    component.pass('property', field, component.input(written, field))
  },
}
