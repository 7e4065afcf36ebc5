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
