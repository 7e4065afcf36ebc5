// What `vugu dist` tells a router of the site that its app is part of.
import { cached } from '../../../interpreter/vdom/cached.js'

/** The page that is being pre-rendered. Go's router reads the same global. */
export interface StaticPage {
  /** Stands for the path of the site's top folder, which is not known yet. */
  readonly base: string
  /** Gives the page's path from there, and notes that a router has asked for it. */
  takePath(): string
}

export const staticPage = (): StaticPage | undefined => Reflect.get(globalThis, 'vuguStaticPage')

const bases = new WeakMap<Document, string>()

/** The path under which the site is served, with no final slash. */
export function siteBase(document: Document | undefined): string {
  if (!document) return staticPage()?.base ?? ''
  return cached(bases, document, () => {
    const top = document.querySelector<HTMLLinkElement>('link[rel=vugu-base]')?.href
    return top ? new URL(top).pathname.slice(0, -1) : ''
  })
}
