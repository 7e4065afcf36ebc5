import { libraryDocument, native } from '../../renderer/dom/browser/native.js'
import { trusted } from '../../renderer/dom/browser/trusted-types.js'

/** Read at once, since a component that renders the whole page may remove the script. */
const nonce = libraryDocument()?.querySelector<HTMLElement>('script[nonce]')?.nonce

/**
 * Fetches a module and all that it imports, and runs none of it: by the HTML standard, a script that
 * has moved to another document is not executed. `modulepreload` would fetch only the one file.
 */
export function prefetchModule(url: string): void {
  try {
    const script = native(document).createElement('script')
    Object.assign(script, { type: 'module', nonce, src: trusted('createScriptURL', url) })
    native(document).head.append(script)
    new Document().adoptNode(script)
  } catch {
    // There is no page, or its policy refuses the URL. The module is fetched when its turn comes.
  }
}
