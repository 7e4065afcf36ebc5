import { decodeAttribute } from '../1-read/references.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { fault } from '../errors/vugu-error.js'
import { Teleport } from '../vdom/wrappers.js'
import { toFragment } from './children.js'
import type { Context } from './context.js'
import { compileTagless } from './tag-kinds.js'
import type { Tag } from './tag.js'

function destinationOf(tag: Tag, context: Context): Hole {
  const disabled = tag.take(':', 'disabled') ?? tag.take('', 'disabled')
  if (disabled) {
    throw fault(
      'vue-syntax',
      context.site(disabled),
      disabled.name,
      ':to with null, to stay in place',
    )
  }
  const bound = tag.take(':', 'to')
  if (bound) return context.value(bound, 'data', (value) => value)
  const selector = decodeAttribute(tag.takeRequired('to').value).trim()
  if (!selector) throw fault('missing-attribute', tag.site, tag.node.name, 'to')
  return () => selector
}

/** `<vg-teleport to="selector">` and `<vg-teleport :to="expression">` */
export function compileTeleport(tag: Tag, context: Context): Hole {
  const destination = destinationOf(tag, context)
  const children = toFragment((holes) => compileTagless(tag, context.inside(''), holes))
  return (scope, previous) => {
    const old = previous instanceof Teleport ? previous : undefined
    const to = destination(scope, undefined)
    const content = children.build(scope, old?.content)
    return old?.content === content && old.to === to ? old : new Teleport(content, to, tag.site)
  }
}
