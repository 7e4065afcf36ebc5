import { decodeAttribute } from '../../1-read/references.js'
import { canonicalName } from '../../vdom/html-names.js'
import { resolveLinkUrls } from '../../vdom/urls.js'
import type { Directive } from './directive.js'

/** `name="text"` */
export const plainAttribute: Directive = {
  element({ name: writtenName, written }, { attributes, context, isAsset }) {
    const name = canonicalName(writtenName)
    const text = decodeAttribute(written.value)
    // As in HTML, the first of two counts.
    if (attributes.has(name)) return
    attributes.set(name, isAsset ? resolveLinkUrls(name, text, context.file.base) : text)
  },

  component({ name, written, site }, component) {
    const text = decodeAttribute(written.value)
    component.pass('text', { name, site }, () => text)
  },
}
