import type { Statements } from '../../3-run/markup/code.js'
import { handlerHole, type HandlerSpec } from '../../3-run/markup/handler.js'
import type { Attribute } from '../tag.js'
import type { Directive } from './directive.js'
import { filterOf, FILTERS, typesFor } from './event-filters.js'
import { paceOf, PACES } from './pace.js'

function admission(attribute: Attribute, type: string): HandlerSpec['admit'] {
  const { modifiers } = attribute
  const isWanted = filterOf(attribute, type)
  return (event) => {
    if (!isWanted(event)) return false
    if (modifiers.includes('self') && event.target !== event.currentTarget) return false
    if (modifiers.includes('prevent')) event.preventDefault()
    if (modifiers.includes('stop')) event.stopPropagation()
    return true
  }
}

function handlerSpecs(attribute: Attribute, statements: Statements): HandlerSpec[] {
  const { name, modifiers } = attribute
  const has = (modifier: string): true | undefined => modifiers.includes(modifier) || undefined
  const dotted = has('dot') ? name.replaceAll('-', '.') : name
  // `@CLICK` and `@Click` are HTML's click; `@myEvent` and `@DOMContentLoaded` keep their case.
  const meant = /^[A-Z]([^a-z]*|[^A-Z]*)$/.test(dotted) ? dotted.toLowerCase() : dotted
  return typesFor(attribute, meant).map((type) => ({
    type,
    statements,
    capture: has('capture'),
    passive: has('passive'),
    target: has('outside') ? 'outside' : has('window') && 'window',
    once: modifiers.includes('once'),
    pace: paceOf(attribute),
    admit: admission(attribute, meant),
  }))
}

/** `@event.modifiers="statements"` */
export const event: Directive = {
  modifiers: [
    ...'prevent stop self once capture passive window outside dot'.split(' '),
    ...PACES,
    ...FILTERS,
  ],

  element(attribute, element) {
    const statements = element.context.statements(attribute.written, 'event')
    for (const spec of handlerSpecs(attribute, statements)) {
      const isPlain = !spec.target && !spec.pace
      element.bind({ kind: 'listener', name: isPlain ? spec.type : '' }, handlerHole(spec))
    }
  },

  component(attribute, component) {
    const { name, written } = attribute
    for (const spec of handlerSpecs(attribute, component.listener(written, name))) {
      component.pass('event', attribute, handlerHole(spec))
    }
  },
}
