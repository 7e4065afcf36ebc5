import type { Fragment, Hole } from '../../3-run/markup/fragment.js'
import { onlyIfSafe, shownIn } from '../../3-run/markup/text.js'
import { isDataScript } from '../../vdom/safety.js'
import type { Context } from '../context.js'
import type { Attribute } from '../tag.js'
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
  const { parent } = context
  const read = context.text(attribute.written)
  const wouldRun = parent === 'script' && !isDataScript(type)
  const safe = wouldRun ? onlyIfSafe(read, () => false, attribute.site, '<script>') : read
  const content = shownIn(parent, safe)
  if (!written.shape.nodes.length) return content
  return (scope, previous) => content(scope) ?? written.build(scope, previous)
}
