/** Listeners that end together. */
export class Listeners {
  readonly #removers: (() => void)[] = []

  add<Kind extends Event>(
    target: EventTarget | undefined,
    type: string,
    listener: (event: Kind) => void,
    options?: AddEventListenerOptions,
  ): void {
    target?.addEventListener(type, listener as EventListener, options)
    this.#removers.push(() => target?.removeEventListener(type, listener as EventListener, options))
  }

  remove(): void {
    for (const remove of this.#removers.splice(0)) remove()
  }
}
