import type { Context } from '../context.js'
import type { Attribute } from '../tag.js'
import { contentFormat } from '../text.js'
import { warn } from '../../errors/vugu-error.js'
import type { Fragment, Hole } from '../../3-run/markup/fragment.js'
import { isDataScript } from '../../vdom/safety.js'
import { toMarkup } from '../../vdom/text.js'
import type { Directive } from './directive.js'

function supplyChildren(attribute: Attribute, draft: { content?: Attribute }): void {
  draft.content = attribute
}

/** `vg-content="expression"` and `vg-html="expression"` */
export const vgContent: Directive = { element: supplyChildren, component: supplyChildren }

/** The value as content, or the `written` children while it is null. */
export function compileContent(
  attribute: Attribute,
  context: Context,
  written: Fragment,
  type?: string,
): Hole {
  const format = contentFormat(context.parent)
  const wouldRun = context.parent === 'script' && !isDataScript(type)
  const content = context.value(attribute.written).hole((value) => {
    if (value === null || value === undefined) return null
    if (!wouldRun || toMarkup(value)) return format(value)
    warn('unsafe-value', attribute.site, '<script>')
    return null
  })
  if (!written.shape.nodes.length) return content
  return (scope, previous) => content(scope, previous) ?? written.build(scope, previous)
}
