import type { EventEnv } from '../../../interpreter/3-run/scheduling/event-env.js'

/** Where an app is mounted. Its window may be a frame's or a pop-up's. */
export interface Host {
  readonly window: Window
  readonly document: Document
  /** Present if the app is in a shadow tree, which the document's look-ups do not reach. */
  readonly shadowRoot?: ShadowRoot
}

/** There is none in Node. */
export function hostOf(eventEnv: EventEnv): Host | undefined {
  const target = eventEnv.app.target as Node | undefined
  const view = target?.ownerDocument?.defaultView ?? (typeof window === 'object' && window)
  if (!view) return undefined
  const root = target?.getRootNode()
  const isShadow = root?.nodeType === view.Node.DOCUMENT_FRAGMENT_NODE && 'host' in root
  return {
    window: view,
    document: view.document,
    shadowRoot: isShadow ? (root as ShadowRoot) : undefined,
  }
}
