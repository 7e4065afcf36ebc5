export type Phase = 'enter' | 'leave'

/** How far an element has to be shifted to stand where it stood. */
export interface Offset {
  readonly x: number
  readonly y: number
}

/** One run of a transition on one element. Making it sets the element's first state. */
export interface Motion {
  /** Lets go of that state, once the browser has laid it out. */
  release?(): void
  /**
   * Starts it, once all the writes of a render are made. It gives a promise of its end, or nothing
   * if there is nothing to wait for.
   */
  play(): Promise<unknown> | undefined
  /** Leaves no trace of it on the element, whether it has ended or not. */
  stop(): void
}

/** A kind of transition. */
export interface Choreography {
  /** It stops `interrupted`, which is the other phase if the element is in the middle of that. */
  change(element: HTMLElement, phase: Phase, interrupted?: Motion): Motion
  move(element: HTMLElement, from: Offset): Motion
}
