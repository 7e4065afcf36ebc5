import type { OutgoingHttpHeaders } from 'node:http'

/** Ends a request with an error status. The message is the text of the answer. */
export class Refusal extends Error {
  readonly status: number
  readonly headers: OutgoingHttpHeaders

  constructor(status: number, message: string, headers: OutgoingHttpHeaders = {}) {
    super(message)
    this.status = status
    this.headers = headers
  }
}

export function notFound(path: string, advice = ''): Refusal {
  return new Refusal(404, `${path} was not found.${advice}`)
}
