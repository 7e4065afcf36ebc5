import { dynamicComponent } from '../3-run/components/dynamic.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { compileComponent } from './component.js'
import type { Context } from './context.js'
import type { Tag } from './tag.js'

/** `<vg-comp expr="…">` */
export function compileVgComp(tag: Tag, context: Context): Hole {
  const { program } = context
  const code = context.code(tag.takeRequired('expr'))
  const read = program.value(code, context.variables)
  return dynamicComponent(read, compileComponent(tag, program.anyComponent, context), code.site)
}
