/** The modifiers that say which keys and buttons a handler is for. */
import { fault } from '../../errors/vugu-error.js'
import type { Attribute } from '../tag.js'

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

/** Each with its `event.button`, its bit in `event.buttons`, and the event that its click sends. */
const BUTTONS = [
  { name: 'left', number: 0, bit: 1, click: 'click' },
  { name: 'middle', number: 1, bit: 4, click: 'auxclick' },
  { name: 'right', number: 2, bit: 2, click: 'contextmenu' },
]

export const FILTERS = [...HELD_KEYS, ...KEYS, 'middle']

const BY_MOUSE = /^((dbl|aux)?click$|contextmenu$|mouse|pointer)/
/** No button changes in these, so what counts is the ones that are held. */
const MOVES = /(move|over|out|enter|leave)$/

type Filter = (event: Event) => boolean

function keyFilter({ modifiers, site }: Attribute): Filter {
  if (modifiers.includes('middle')) {
    throw fault('misplaced-directive', site, 'The button .middle', 'on a mouse or pointer event')
  }
  const keys = modifiers
    .filter((name) => KEYS.includes(name))
    .map((name) => KEY_ALIASES.get(name) ?? name.replace('-', ''))
  return (event) => {
    const { key, isComposing } = event as KeyboardEvent
    // The Enter that accepts an IME's suggestion is not meant for the page.
    return !keys.length || (!isComposing && keys.includes(key?.toLowerCase()))
  }
}

const buttonsOf = ({ modifiers }: Attribute): typeof BUTTONS =>
  BUTTONS.filter(({ name }) => modifiers.includes(name))

function buttonFilter(attribute: Attribute, type: string): Filter {
  const key = attribute.modifiers.find(
    (name) => KEYS.includes(name) && !/^(left|right)$/.test(name),
  )
  // A fault here would stop released files, in which these two accept a key name and never run.
  if (key && !/^(auxclick|contextmenu)$/.test(type)) {
    throw fault(
      'misplaced-directive',
      attribute.site,
      `The key name .${key}`,
      'on a keyboard event',
    )
  }
  const wanted = buttonsOf(attribute)
  const isMove = MOVES.test(type)
  return (event) => {
    const { button, buttons } = event as MouseEvent
    const isWanted = wanted.some(({ number, bit }) => (isMove ? buttons & bit : button === number))
    return !key && (isWanted || !wanted.length)
  }
}

/** Whether an event of a type has the keys and buttons that an attribute names. */
export function filterOf(attribute: Attribute, type: string): Filter {
  const held = attribute.modifiers.filter((name) => HELD_KEYS.includes(name))
  const isWanted = BY_MOUSE.test(type) ? buttonFilter(attribute, type) : keyFilter(attribute)
  return (event) => isWanted(event) && held.every((name) => Reflect.get(event, `${name}Key`))
}

/** The events to listen for. Only the left button sends `click`. */
export function typesFor(attribute: Attribute, type: string): string[] {
  const clicks = type === 'click' ? buttonsOf(attribute).map(({ click }) => click) : []
  return clicks.length ? clicks : [type]
}
