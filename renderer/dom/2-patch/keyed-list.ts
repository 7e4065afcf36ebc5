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
    else
      for (let index = 0; index < list.items.length; index++) {
        this.#views[index] = this.#patch(old, index, list.items[index])
      }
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

  /** The view of an old row, brought in step with `item`. */
  #patch(old: List, position: number, item: Content): View {
    const { stage, namespace } = this.#region
    const view = this.#views[position]
    return item === old.items[position] ? view : patchView(view, item, stage, namespace)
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
    const views = new Array<View>(items.length)

    // Rows at both ends usually stay as they are.
    let start = 0
    let end = keys.length
    let oldEnd = old.keys.length
    for (; start < end && start < oldEnd && keys[start] === old.keys[start]; start++) {
      views[start] = this.#patch(old, start, items[start])
    }
    while (start < end && start < oldEnd && keys[end - 1] === old.keys[oldEnd - 1]) {
      end--
      views[end] = this.#patch(old, --oldEnd, items[end])
    }

    const leaving = new Map<unknown, number>()
    const isInPlace = (index: number): boolean =>
      index < end && index < oldEnd && keys[index] === old.keys[index]
    for (let position = start; position < oldEnd; position++) {
      if (!isInPlace(position)) leaving.set(old.keys[position], position)
    }
    const origins: number[] = []
    for (let index = start; index < end; index++) {
      const position = isInPlace(index) ? index : (leaving.get(keys[index]) ?? -1)
      if (position >= 0 && position !== index) leaving.delete(keys[index])
      origins.push(position)
    }
    if (mayClear && leaving.size === old.keys.length) return this.#replaceAll(list)
    for (const [key, position] of leaving) {
      removeView(this.#views[position], stage, { place: this.#region, key })
    }

    const focused = this.#focusedInParent()
    // In document order, so that rows are created, and their hooks run, from the top down.
    const staying = longestIncreasing(this.#mayStay(origins, focused))
    for (let index = start, next = 0; index < end; index++) {
      const origin = origins[index - start]
      if (next < staying.length && staying[next] === index - start) next++
      else {
        const anchor = next < staying.length ? this.#views[origins[staying[next]]] : views[end]
        const before = anchor?.first ?? this.#region.end
        if (origin < 0) views[index] = this.#create(list, index, before)
        else moveView(this.#views[origin], parent, before, focused)
      }
      if (origin >= 0) views[index] = this.#patch(old, origin, items[index])
    }
    return views
  }
}
