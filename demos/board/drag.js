/** In pixels. A press that stays nearer than this is a click. */
const THRESHOLD = 5
/** In pixels. Nearer than this to the window's top or bottom, a drag scrolls the page. */
const EDGE = 48

/** Follows one pointer, from the press on a card. */
export class Drag {
  hasStarted = false

  constructor(event, item) {
    this.item = item
    this.pointerId = event.pointerId
    this.box = event.currentTarget.getBoundingClientRect()
    this.from = this.at = { x: event.clientX, y: event.clientY }
  }

  /** Puts a fixed element where the card would be if it had come along. */
  get style() {
    const { box, from, at } = this
    return {
      left: `${box.left + at.x - from.x}px`,
      top: `${box.top + at.y - from.y}px`,
      width: `${box.width}px`,
    }
  }

  follow(event) {
    const { from } = this
    this.at = { x: event.clientX, y: event.clientY }
    this.hasStarted ||= Math.hypot(this.at.x - from.x, this.at.y - from.y) > THRESHOLD
  }

  /** Scrolls for one frame, faster nearer the edge. Gives whether it has. */
  scrollAtEdge() {
    const { y } = this.at
    const depth = Math.min(0, y - EDGE) + Math.max(0, y + EDGE - innerHeight)
    scrollBy(0, depth / 4)
    return depth !== 0
  }

  /** The index of the element that is nearest to the pointer. */
  nearest(elements) {
    const { x, y } = this.at
    const distances = elements.map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect()
      return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
    })
    return distances.indexOf(Math.min(...distances))
  }

  /** How many of a list's rows are above the pointer. Offsets ignore a slide that is under way. */
  countAbove(list, rows) {
    const y = this.at.y - list.getBoundingClientRect().top
    return rows.filter((row) => row.offsetTop + row.offsetHeight / 2 < y).length
  }
}
