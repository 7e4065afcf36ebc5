/** Looks past the object itself, where the names of elements stand in front of the DOM's members. */
const FROM_PROTOTYPE: ProxyHandler<object> = {
  get(node, key) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(node), key, node)
    return typeof member === 'function' ? member.bind(node) : member
  },
  set: (node, key, value) => Reflect.set(node, key, value),
}

/**
 * A field called `remove` hides its form's `remove`, and an image called `head` the document's
 * `head`. So the members of anything that may be a form or a document are reached through this.
 * The result is only for that: it cannot be passed to the DOM as a node.
 */
export function native<Target extends EventTarget>(target: Target): Target {
  // Unlike `instanceof`, the tag also holds for the nodes of another window.
  const tag = (target as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  const hidesMembers = tag === 'HTMLFormElement' || tag === 'HTMLDocument' || tag === 'Document'
  return hidesMembers ? (new Proxy(target, FROM_PROTOTYPE) as Target) : target
}

/** A node may be in an iframe or a pop-up, so this is not always the library's own document. */
export function documentOf(node: Node): Document {
  return native(node).ownerDocument ?? (node as Document)
}

export function windowOf(node: Node): Window & typeof globalThis {
  return native(documentOf(node)).defaultView ?? globalThis.window
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return native(node).nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node
}

export function isElementNode(node: Node): node is Element {
  return native(node).nodeType === Node.ELEMENT_NODE
}

/** Where the children of an element are. A template keeps them beside itself. */
export function contentOf(element: Element): ParentNode {
  const isTemplate = native(element).localName === 'template'
  return (isTemplate && (element as HTMLTemplateElement).content) || element
}

/** The focused element in the tree that `node` is in. */
export function focusedNear(node: Node): Element | null | undefined {
  return native(native(node).getRootNode() as Document).activeElement
}

/** The document that the library was loaded in, to read members from. Node has none. */
export function libraryDocument(): Document | undefined {
  return globalThis.document && native(globalThis.document)
}
