/** What a running app asks of the renderer about the browser's events, of which it knows nothing. */
export interface EventSource {
  /** Whether an event is one that no handler should hear. */
  ignores(event: Event): boolean
  /** The result is to be called when the handler has returned, and all its promises have settled. */
  beginHandler(event: Event): (() => void) | undefined
  /** Told when a handler has returned, and has asked for its render. */
  endHandler(event: Event): void
  /** Told of each request for a render. */
  noteRequest(): void
  /** Whether a render that is due has to wait for an event to end. */
  holds(): boolean
}
