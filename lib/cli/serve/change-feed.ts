import type { ServerResponse } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { FolderWatcher } from './folder-watcher.js'
import { FollowedFiles } from './followed-files.js'
import type { Target } from './target.js'

const COMPONENT = /\.vugu$/i

/** The milliseconds for which a file has to stay the same, to count as saved. */
const TICK = 50
/** A watcher can lose a folder that is moved or made anew, so some looks do not wait for it. */
const TICKS_BETWEEN_LOOKS = 20

/** Tells the open pages which URLs of a folder change, as server-sent events. */
export class ChangeFeed {
  readonly ready: Promise<void>
  readonly #pages = new Set<ServerResponse>()
  readonly #files: FollowedFiles
  /** When each URL last changed, oldest first. */
  readonly #changed = new Map<string, number>()
  #clock = 0

  constructor(root: string) {
    this.#files = new FollowedFiles(root)
    const watcher = new FolderWatcher(root)
    this.ready = watcher.ready
    void this.#keepLooking(watcher)
  }

  /** A time that no two calls share, and that also grows from one run of the server to the next. */
  now(): number {
    return (this.#clock = Math.max(Date.now(), this.#clock + 1))
  }

  /** Records that a page has asked for a URL. It holds a component by the query too. */
  want({ path, spelling, query }: Target): Promise<void> {
    return this.#files.follow(COMPONENT.test(path) ? spelling + query : spelling, path)
  }

  /** Records that a page holds an answer that is no file. `look` gives its present state. */
  wantMade({ spelling }: Target, look: () => Promise<string>): Promise<void> {
    return this.#files.followMade(spelling, look)
  }

  /** Streams the changes to a page, starting with those that it has missed. */
  subscribe(response: ServerResponse, since: number): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    if (response.req.method === 'HEAD') return void response.end()
    response.write('retry: 1000\n\n')
    for (const [url, time] of this.#changed) if (time > since) response.write(event(url, time))
    this.#pages.add(response)
    response.req.on('close', () => this.#pages.delete(response))
  }

  async #keepLooking(watcher: FolderWatcher): Promise<never> {
    for (let tick = 1; ; tick++) {
      await setTimeout(TICK)
      const touched = await watcher.takePaths()
      // A page that outlived the last run of the server holds components that this run never sent.
      for (const path of touched) {
        if (COMPONENT.test(path)) this.#files.followChanged(usualSpelling(path), path)
      }
      if (touched.length || this.#files.isUnsettled || tick % TICKS_BETWEEN_LOOKS === 0) {
        for (const url of await this.#files.takeChanged()) this.#announce(url)
      }
    }
  }

  #announce(url: string): void {
    const time = this.now()
    this.#changed.delete(url)
    this.#changed.set(url, time)
    for (const page of this.#pages) page.write(event(url, time))
  }
}

/** As a browser spells a path whose author has encoded only what had to be. */
function usualSpelling(path: string): string {
  return new URL(path.replace(/[%?#\\\t\n\r]/g, encodeURIComponent), 'http://localhost').pathname
}

function event(url: string, time: number): string {
  return `id: ${time}\ndata: ${JSON.stringify(url)}\n\n`
}
