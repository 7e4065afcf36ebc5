import { fault } from '../../errors/vugu-error.js'
import type { Tag } from '../tag.js'
import type { Directive } from './directive.js'

/** `vg-var="name"`. It changes the scope of a whole tag, so the compilers of components and slots read it. */
export const vgVar: Directive = { component() {} }

export function variableOf(tag: Tag): string | undefined {
  const attribute = tag.find('vg-var')
  const name = attribute?.written.value.trim()
  if (name === undefined || /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name)) return name
  if (name.startsWith('{')) {
    const place = 'on a slot, as in <vg-slot name="DefaultSlot" vg-var="{ item }">'
    throw fault('misplaced-directive', attribute!.site, 'This vg-var', place)
  }
  throw fault('bad-expression', attribute!.site, 'vg-var takes one name')
}
