import type { Site } from '../errors/source-file.js'
import type { Content } from './content.js'

/** Content, with something that a renderer is to do with its top-level nodes. */
export abstract class Wrapper {
  constructor(readonly content: Content) {}

  /** The same around other content. */
  around(content: Content): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { content })
  }
}

/** What a tag's `vg-show` and `vg-transition` say that is the same in every build. */
export interface PresenceSpec {
  /** What the classes of its transition start with. It is empty for the built-in one. */
  readonly transition?: string
  /** Whether that also runs when nothing brings the element but the first render, or its parent. */
  readonly appears: boolean
}

/** `vg-show` and `vg-transition` */
export class Presence extends Wrapper {
  constructor(
    content: Content,
    readonly isShown: boolean,
    readonly spec: PresenceSpec,
  ) {
    super(content)
  }
}

/** `<vg-teleport>` */
export class Teleport extends Wrapper {
  constructor(
    content: Content,
    /** A selector or an element. Without one, the content stays in place. */
    readonly to: unknown,
    readonly site: Site,
  ) {
    super(content)
  }
}
