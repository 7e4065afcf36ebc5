import type { Site } from '../errors/source-file.js'
import { fault } from '../errors/vugu-error.js'

const INSTEAD = new Map([
  ...['if', 'else', 'else-if', 'for', 'model', 'pre'].map((name) => [name, `vg-${name}`] as const),
  ['text', 'vg-content'],
  ['html', 'vg-content="vugu.HTML(…)"'],
  ['show', 'vg-if, or :hidden'],
  ['bind', ':name, or vg-attr'],
  ['on', '@event'],
  ['slot', '<vg-slot name="…">'],
])

/** Vue's directives would pass for plain attributes, and silently do nothing. */
export function rejectVueSyntax(name: string, site: Site, isUnkeyedLoop: boolean): void {
  const lower = name.toLowerCase()
  const directive = lower[0] === '#' ? 'slot' : /^v-([a-z-]+)/.exec(lower)?.[1]
  const instead = isUnkeyedLoop && lower === ':key' ? 'vg-key' : INSTEAD.get(directive ?? '')
  if (instead) throw fault('vue-syntax', site, name, instead)
}
