import { List, type Content } from '../../../interpreter/vdom/content.js'
import { movesInPlace } from '../browser/moving.js'
import { focusedNear, native } from '../browser/native.js'
import { createView, patchView, viewable } from './create-view.js'
import type { Spot } from './found.js'
import { longestIncreasing } from './longest-increasing.js'
import type { Region } from './region.js'
import { moveView, nodesOf, removeView, type View } from './view.js'

/** The rows of a list. A row keeps its nodes for as long as its key, and as few as possible move. */
export class KeyedList {
  readonly #region: Region
  #list: List
  #views: View[]

  constructor(region: Region, list: List) {
    this.#region = region
    this.#list = list
    this.#views = this.#createAll(list)
  }

  update(list: Content): boolean {
    if (!(list instanceof List)) return false
    const old = this.#list
    this.#list = list
    if (list.keys !== old.keys) this.#views = this.#reorder(old, list)
    else this.#patchAll(old.items, list.items)
    return true
  }

  #create({ items, keys }: List, index: number, spot: Spot): View {
    const { stage, namespace, parent } = this.#region
    const { transitions } = stage
    if (transitions.hasGhosts) transitions.cutShort({ place: this.#region, key: keys[index] })
    return createView(viewable(items[index]), stage, namespace, parent, spot)
  }

  #replaceAll(list: List): View[] {
    this.#region.clear()
    return this.#createAll(list)
  }

  #createAll(list: List): View[] {
    return list.items.map((_, index) => this.#create(list, index, this.#region.spotFor(index)))
  }

  /** Brings the view of an old row in step with `item`. Callers skip the many that are already. */
  #patch(position: number, item: Content): void {
    const { stage, namespace } = this.#region
    this.#views[position] = patchView(this.#views[position], item, stage, namespace)
  }

  #patchAll(old: readonly Content[], items: readonly Content[]): void {
    for (let index = 0; index < items.length; index++) {
      if (items[index] !== old[index]) this.#patch(index, items[index])
    }
  }

  #focusedInParent(): Element | undefined {
    const { parent } = this.#region
    const focused = focusedNear(parent)
    return focused && native(parent).contains(focused) ? focused : undefined
  }

  /** Where a move would take the focus from a row, that row stays, and those in its way move. */
  #mayStay(origins: number[], activeElement: Element | undefined): number[] {
    if (!activeElement || movesInPlace(this.#region.parent)) return origins
    const focused = origins.findIndex(
      (origin) =>
        origin >= 0 &&
        nodesOf(this.#views[origin]).some((node) => native(node).contains(activeElement)),
    )
    if (focused < 0) return origins
    return origins.map((origin, index) =>
      index < focused === origin < origins[focused] ? origin : -1,
    )
  }

  #reorder(old: List, list: List): View[] {
    const { items, keys } = list
    const { stage, parent } = this.#region
    const mayClear = !stage.transitions.isInUse
    if (!mayClear) stage.transitions.noteRows(parent)
    else if (!items.length) return this.#replaceAll(list)
    const { items: oldItems, keys: oldKeys } = old

    // Rows at both ends usually stay as they are.
    let start = 0
    let end = keys.length
    let oldEnd = oldKeys.length
    for (; start < end && start < oldEnd && keys[start] === oldKeys[start]; start++) {
      if (items[start] !== oldItems[start]) this.#patch(start, items[start])
    }
    while (start < end && start < oldEnd && keys[end - 1] === oldKeys[oldEnd - 1]) {
      if (items[--end] !== oldItems[--oldEnd]) this.#patch(oldEnd, items[end])
    }

    const leaving = new Map<unknown, number>()
    for (let position = start; position < oldEnd; position++) {
      const key = oldKeys[position]
      if (position >= end || keys[position] !== key) leaving.set(key, position)
    }
    const origins: number[] = []
    for (let index = start; index < end; index++) {
      const key = keys[index]
      if (index < oldEnd && oldKeys[index] === key) origins.push(index)
      else {
        origins.push(leaving.get(key) ?? -1)
        leaving.delete(key)
      }
    }
    if (mayClear && leaving.size === oldKeys.length) return this.#replaceAll(list)
    const views = this.#views
    for (const [key, position] of leaving) {
      removeView(views[position], stage, { place: this.#region, key })
    }

    const focused = this.#focusedInParent()
    // In document order, so that rows are created, and their hooks run, from the top down.
    const staying = longestIncreasing(this.#mayStay(origins, focused))
    const middle: View[] = []
    for (let index = start, next = 0; index < end; index++) {
      const origin = origins[index - start]
      if (next < staying.length && staying[next] === index - start) next++
      else {
        const anchor = next < staying.length ? views[origins[staying[next]]] : views[oldEnd]
        const before = anchor?.first ?? this.#region.end
        if (origin < 0) middle.push(this.#create(list, index, before))
        else moveView(views[origin], parent, before, focused)
      }
      if (origin < 0) continue
      if (items[index] !== oldItems[origin]) this.#patch(origin, items[index])
      middle.push(views[origin])
    }
    return views.slice(0, start).concat(middle, views.slice(oldEnd))
  }
}
