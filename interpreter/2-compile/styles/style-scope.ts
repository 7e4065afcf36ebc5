import type { SourceFile } from '../../errors/source-file.js'
import { mapCssUrls } from '../../vdom/css/references.js'
import { hashText } from '../../vdom/hash-text.js'
import { scopeAttribute, seenFrom, type ScopeAttribute } from '../../vdom/scope-attribute.js'
import { dependsOnFolder } from '../../vdom/urls.js'
import type { CompileOptions } from '../context.js'
import type { StyleText } from './style-text.js'

export interface StyleScope {
  /** On the elements that are written in the file. */
  readonly own: ScopeAttribute
  /** On those that it outputs from slots, if it has a rule for them. */
  readonly slotted?: ScopeAttribute
}

/** Whether a copy of the file in another folder, with other neighbours, could give other rules. */
function variesByFolder({ element, css, hasGaps }: StyleText): boolean {
  const isBound = element.attributes.some(({ name }) => /^(vg-|:)/i.test(name))
  return hasGaps || isBound || mapCssUrls(css, (url) => (dependsOnFolder(url) ? '' : url)) !== css
}

export function styleScopeOf(
  styles: readonly StyleText[],
  source: SourceFile,
  { base, page }: CompileOptions,
): StyleScope | undefined {
  const scoped = styles.filter(({ isScoped }) => isScoped)
  if (!scoped.length) return undefined
  const hasFolder = scoped.some(variesByFolder) && URL.canParse('.', base)
  const folder = hasFolder ? new URL('.', base).href : ''
  const isPageKnown = page && /^http/.test(folder)
  const attribute = (name: string): ScopeAttribute => {
    const awaiting = scopeAttribute(name, folder)
    return isPageKnown ? seenFrom(page, awaiting) : awaiting
  }

  const name = `data-v-${hashText(source.text).toString(36)}`
  const stylesSlots = scoped.some(({ all }) => all.some((token) => token.name.endsWith('slotted')))
  return { own: attribute(name), slotted: stylesSlots ? attribute(`${name}-s`) : undefined }
}
