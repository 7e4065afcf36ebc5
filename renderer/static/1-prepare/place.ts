import { warn } from '../../../interpreter/errors/vugu-error.js'
import { cached } from '../../../interpreter/vdom/cached.js'
import { HOLDS_NO_TEXT, namespaceOf } from '../../../interpreter/vdom/html-names.js'
import type { ShapeElement } from '../../../interpreter/vdom/shape.js'
import {
  clashes,
  fitsIn,
  fitsInForeign,
  holdsHTML,
  isEndedByChild,
  parentsFor,
  reachesInto,
} from './misnesting.js'

const placesInside = new WeakMap<ShapeElement, Map<string, Place>>()

/**
 * The inside of an element, with as much of its surroundings as matters to a browser's parser. Places
 * that are alike are one object, so what has been checked in one need not be checked again.
 */
export class Place {
  /** The output may be put anywhere, so anything may stand at its top. */
  static readonly TOP = new Place(undefined, [])

  #refusesText: boolean

  private constructor(
    readonly parent: ShapeElement | undefined,
    /** The open elements of HTML that a start tag here could clash with. */
    readonly open: readonly string[],
    /** The `svg` or `math` that this is in, unless HTML has taken over again. */
    readonly foreignRoot?: string,
  ) {
    this.#refusesText = !foreignRoot && HOLDS_NO_TEXT.test(parent?.name ?? '')
  }

  /** Warns if the parser would not leave an element here, and gives the place inside it. */
  enter(element: ShapeElement): Place {
    const { name, site } = element
    const obstacle = this.#obstacleTo(element)
    if (obstacle)
      warn(
        'invalid-nesting',
        site ?? this.parent?.site,
        `<${name}>`,
        obstacle,
        parentsFor(name)?.[0],
      )

    // An element that does not fit has ended the SVG or MathML, and an annotation may begin an SVG.
    const startsAnew = obstacle || (name === 'svg' && this.parent?.name === 'annotation-xml')
    const root = (!startsAnew && this.foreignRoot) || namespaceOf(name, 'html')
    const isForeign = root !== 'html'
    const open = this.open.filter((outer) => reachesInto(outer, name, isForeign))
    if (!isForeign && !open.includes(name)) open.push(name)
    const foreignRoot = isForeign && !holdsHTML(element, root) ? root : undefined

    const places = cached(placesInside, element, () => new Map())
    return cached(places, `${foreignRoot} ${open}`, () => new Place(element, open, foreignRoot))
  }

  /** Warns, at the element that holds it, if the parser would not leave this text here. */
  checkText(text: string | number): void {
    if (!this.#refusesText || !/[^ \t\n\r\f]/.test(`${text}`)) return
    this.#refusesText = false
    warn('invalid-nesting', this.parent!.site, 'text', this.parent!.name)
  }

  #obstacleTo(element: ShapeElement): string | undefined {
    if (this.foreignRoot) return fitsInForeign(element) ? undefined : this.foreignRoot
    const parent = this.parent?.name
    if (parent && (!fitsIn(parent, element) || isEndedByChild(parent, element.name, this.open)))
      return parent
    return this.open.findLast((outer) => clashes(outer, element.name))
  }
}
