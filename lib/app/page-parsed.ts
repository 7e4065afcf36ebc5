import { libraryDocument, native } from '../../renderer/dom/browser/native.js'

/** Settles once the browser has read the whole page, which a module script need not wait for. */
export function pageParsed(): Promise<unknown> | undefined {
  if (libraryDocument()?.readyState !== 'loading') return undefined
  return new Promise((resolve) =>
    native(document).addEventListener('readystatechange', resolve, { once: true }),
  )
}
