import { dynamicComponent } from '../3-run/components/dynamic.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { markingSlotted } from '../3-run/markup/slotted.js'
import { compileComponent } from './component.js'
import type { Context } from './context.js'
import type { Tag } from './tag.js'

/** `<vg-comp expr="…">` */
export function compileVgComp(tag: Tag, context: Context): Hole {
  const { program } = context
  const code = context.code(tag.takeRequired('expr'))
  const read = program.value(code, context.variables, 'component')
  const placement = compileComponent(tag, program.anyComponent, context)
  const output = dynamicComponent(read, placement, code.site)
  const slotted = context.file.styleScope?.slotted
  return slotted ? markingSlotted(output, slotted) : output
}
