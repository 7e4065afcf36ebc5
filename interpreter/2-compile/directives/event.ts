import type { Statements } from '../../3-run/markup/code.js'
import { handlerHole, type HandlerSpec } from '../../3-run/markup/handler.js'
import { fault } from '../../errors/vugu-error.js'
import type { Attribute } from '../tag.js'
import type { Directive } from './directive.js'

const KEY_ALIASES = new Map([
  ['esc', 'escape'],
  ['space', ' '],
  ...['up', 'down', 'left', 'right'].map((side) => [side, `arrow${side}`] as const),
])

const KEYS = [
  ...KEY_ALIASES.keys(),
  ...'enter escape tab delete backspace insert home end page-up page-down'.split(' '),
  ...'arrow-up arrow-down arrow-left arrow-right'.split(' '),
  ...Array.from({ length: 12 }, (_, index) => `f${index + 1}`),
  ...'abcdefghijklmnopqrstuvwxyz0123456789',
]

const HELD_KEYS = ['ctrl', 'shift', 'alt', 'meta']

function admission(modifiers: readonly string[]): HandlerSpec['admit'] {
  const keys = modifiers
    .filter((name) => KEYS.includes(name))
    .map((name) => KEY_ALIASES.get(name) ?? name.replace('-', ''))
  const held = modifiers.filter((name) => HELD_KEYS.includes(name))

  return (event) => {
    const { key, isComposing } = event as KeyboardEvent
    // The Enter that accepts an IME's suggestion is not meant for the page.
    if (keys.length && (isComposing || !keys.includes(key?.toLowerCase()))) return false
    if (!held.every((name) => Reflect.get(event, `${name}Key`))) return false
    if (modifiers.includes('self') && event.target !== event.currentTarget) return false
    if (modifiers.includes('prevent')) event.preventDefault()
    if (modifiers.includes('stop')) event.stopPropagation()
    return true
  }
}

function handlerSpec({ name, modifiers, site }: Attribute, statements: Statements): HandlerSpec {
  const key =
    /^((dbl)?click$|mouse|pointer)/.test(name) && modifiers.find((item) => KEYS.includes(item))
  if (key) throw fault('misplaced-directive', site, `The key name .${key}`, 'on a keyboard event')
  const has = (modifier: string): true | undefined => modifiers.includes(modifier) || undefined
  const type = has('dot') ? name.replaceAll('-', '.') : name
  return {
    // `@CLICK` and `@Click` are HTML's click; `@myEvent` and `@DOMContentLoaded` keep their case.
    type: /^[A-Z]([^a-z]*|[^A-Z]*)$/.test(type) ? type.toLowerCase() : type,
    statements,
    capture: has('capture'),
    passive: has('passive'),
    target: has('outside') ? 'outside' : has('window') && 'window',
    once: modifiers.includes('once'),
    admit: admission(modifiers),
  }
}

/** `@event.modifiers="statements"` */
export const event: Directive = {
  modifiers: [
    ...'prevent stop self once capture passive window outside dot'.split(' '),
    ...HELD_KEYS,
    ...KEYS,
  ],

  element(attribute, element) {
    const spec = handlerSpec(attribute, element.context.statements(attribute.written, 'event'))
    element.bind({ kind: 'listener', name: spec.target ? '' : spec.type }, handlerHole(spec))
  },

  component(attribute, component) {
    const { name, written } = attribute
    const spec = handlerSpec(attribute, component.listener(written, name))
    component.pass('event', name, handlerHole(spec))
  },
}
