import { List, type Content } from '../../interpreter/vdom/content.js'
import { createView, patchView, viewable } from './create-view.js'
import { longestIncreasing } from './longest-increasing.js'
import type { Region } from './region.js'
import { moveView, removeView, type View } from './view.js'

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

  #create(item: Content, before: Node | null): View {
    const { stage, namespace, parent } = this.#region
    return createView(viewable(item), stage, namespace, parent, before)
  }

  #createAll({ items }: List): View[] {
    return items.map((item) => this.#create(item, this.#region.end))
  }

  /** The view of an old row, brought in step with `item`. */
  #patch(old: List, position: number, item: Content): View {
    const { stage, namespace } = this.#region
    const view = this.#views[position]
    return item === old.items[position] ? view : patchView(view, item, stage, namespace)
  }

  #reorder(old: List, list: List): View[] {
    const { items, keys } = list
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
    for (let position = start; position < oldEnd; position++)
      leaving.set(old.keys[position], position)
    const origins = keys.slice(start, end).map((key) => {
      const position = leaving.get(key) ?? -1
      leaving.delete(key)
      return position
    })
    if (leaving.size === old.keys.length) {
      this.#region.clear()
      return this.#createAll(list)
    }
    for (const position of leaving.values()) removeView(this.#views[position])

    // In document order, so that rows are created, and their hooks run, from the top down.
    const staying = longestIncreasing(origins)
    let nextStaying = 0
    origins.forEach((origin, offset) => {
      const index = start + offset
      const stays = staying[nextStaying] === offset
      if (stays) nextStaying++
      const anchor =
        nextStaying < staying.length ? this.#views[origins[staying[nextStaying]]] : views[end]
      const before = anchor?.first ?? this.#region.end
      if (origin >= 0 && !stays) moveView(this.#views[origin], this.#region.parent, before)
      views[index] =
        origin < 0 ? this.#create(items[index], before) : this.#patch(old, origin, items[index])
    })
    return views
  }
}
