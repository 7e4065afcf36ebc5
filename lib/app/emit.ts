import { placesOf } from '../../interpreter/3-run/components/watch-fields.js'
import { native, windowOf } from '../../renderer/dom/browser/native.js'
import { rootNodeOf } from '../../renderer/dom/dom-renderer.js'

/**
 * Sends a bubbling CustomEvent from a component's root element. Before its first render there is
 * none, so the event waits for that.
 *
 * @example
 * <button @click="vugu.emit(c, 'save', c.text)">Save</button>
 */
export function emit(component: object, type: string, detail?: unknown): void {
  for (const instance of placesOf(component)) {
    const send = (): void => {
      const node = rootNodeOf(instance)
      if (!node) return
      const { CustomEvent } = windowOf(node)
      native(node).dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
    }
    if (instance.view) send()
    else queueMicrotask(send)
  }
}
