type Kind = 'createHTML' | 'createScript' | 'createScriptURL'
type Policy = Record<Kind, (text: string) => string>

interface WithTrustedTypes {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy }
}

const asIs = (text: string): string => text
const UNCHECKED: Policy = { createHTML: asIs, createScript: asIs, createScriptURL: asIs }

let policy: Policy | undefined

/** Vouches to Trusted Types for a template's own text, or for what its author wrapped in `HTML()`. */
export function trusted(kind: Kind, text: string): string {
  try {
    policy ??= (globalThis as WithTrustedTypes).trustedTypes?.createPolicy('vugu', UNCHECKED)
  } catch {
    // The page's policy does not list the name. The browser has said so, and will refuse the text.
  }
  return (policy ??= UNCHECKED)[kind](text)
}

/** The kind of trusted value that an attribute or a property needs, if it needs one. */
export function sinkKind(element: string, name: string): Kind | undefined {
  if (/^(srcdoc|innerHTML|outerHTML)$/.test(name)) return 'createHTML'
  if (/^on[a-z]{3}/.test(name)) return 'createScript'
  if (element === 'script' && /text/i.test(name)) return 'createScript'
  const loadsCode =
    /^(script|object|embed)$/.test(element) && /^(src|data|codebase)$|href$/i.test(name)
  return loadsCode ? 'createScriptURL' : undefined
}

/** Data is kept out of every such attribute but the URL of an object, so only that must be a literal. */
export function trustedAttribute(
  element: string,
  name: string,
  text: string,
  isLiteral: boolean,
): string {
  const kind = sinkKind(element, name)
  const mayBeData = kind === 'createScriptURL' && element !== 'script' && !isLiteral
  return kind && !mayBeData ? trusted(kind, text) : text
}
