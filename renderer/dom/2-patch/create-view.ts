import { Block, Outlet, type Content } from '../../../interpreter/vdom/content.js'
import { FRAGMENT } from '../../../interpreter/vdom/shape.js'
import { Presence, Wrapper, type Teleport } from '../../../interpreter/vdom/wrappers.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { BlockView } from './block-view.js'
import type { FoundBlock, FoundTeleport, Spot } from './found.js'
import { OutletView } from './outlet-view.js'
import { PresenceView } from './presence-view.js'
import type { Stage } from './stage.js'
import { TeleportView } from './teleport-view.js'
import { removeView, type View } from './view.js'

/** Looks through blocks that are nothing but one hole, which need no nodes of their own. */
export function unwrap(content: Content): Content {
  while (content instanceof Block) {
    const { nodes } = content.shape
    if (nodes.length !== 1 || typeof nodes[0] !== 'number') break
    content = content.values[nodes[0]] as Content
  }
  return content
}

type Viewable = Block | Outlet | Wrapper

export function hasView(content: Content): content is Viewable {
  return content instanceof Block || content instanceof Outlet || content instanceof Wrapper
}

/** Content in a form that a view can show. Text and lists get a comment at each end. */
export function viewable(wrapped: Content): Viewable {
  const content = unwrap(wrapped)
  return hasView(content) ? content : new Block(FRAGMENT, [content])
}

export function createView(
  content: Viewable,
  stage: Stage,
  namespace: ContentNamespace,
  parent: Node,
  spot: Spot,
): View {
  if (content instanceof Block)
    return new BlockView(content, stage, namespace, parent, spot as Spot<FoundBlock>)
  if (content instanceof Outlet) return new OutletView(content, stage, namespace, parent, spot)
  if (content instanceof Presence) return new PresenceView(content, stage, namespace, parent, spot)
  return new TeleportView(
    content as Teleport,
    stage,
    namespace,
    parent,
    spot as Spot<FoundTeleport>,
  )
}

/** Updates a view, or replaces it where it stands. */
export function patchView(
  view: View,
  wrapped: Content,
  stage: Stage,
  namespace: ContentNamespace,
): View {
  const content = viewable(wrapped)
  if (view.update(content)) return view
  const { first } = view
  const replacement = createView(content, stage, namespace, native(first).parentNode!, first)
  stage.transitions.cutShort({ place: view })
  removeView(view, stage, { place: replacement })
  return replacement
}
