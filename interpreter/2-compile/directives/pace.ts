import { fault } from '../../errors/vugu-error.js'
import type { Pace } from '../../vdom/pacer.js'
import type { Attribute } from '../tag.js'

export const PACES = ['debounce', 'throttle']

const DEFAULT_MILLISECONDS = 250

/** Whether a modifier is meant as the time of the one before it: `.debounce.500ms`. */
export function isTime(modifier: string, index: number, all: readonly string[]): boolean {
  return PACES.includes(all[index - 1]) && /^\d./.test(modifier)
}

export function paceOf({ modifiers, site, written }: Attribute): Pace | undefined {
  const [kind, other] = modifiers.filter((name) => PACES.includes(name) || name === 'lazy')
  if (other) throw fault('bad-modifiers', site, written.name, `Keep .${kind} or .${other}.`)
  if (!PACES.includes(kind)) return undefined

  const time = modifiers.find(isTime) ?? `${DEFAULT_MILLISECONDS}ms`
  const [, count, unit] = /^(\d{1,6})(m?s)$/.exec(time) ?? []
  if (!unit) throw fault('bad-modifiers', site, written.name, `Give a time as in .${kind}.500ms.`)
  return { kind: kind as Pace['kind'], milliseconds: Number(count) * (unit === 's' ? 1000 : 1) }
}
