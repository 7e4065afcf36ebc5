// What all files of a page have in common, whatever their language.
import { GlobalRules } from '../../interpreter/2-compile/styles/global-rules.js'
import type { Template } from '../../interpreter/3-run/components/template.js'
import { libraryDocument } from '../../renderer/dom/browser/native.js'
import { findTag, registry } from './registry.js'

export const pageOptions = {
  /** The address before any navigation, so that all files are placed from the same point. */
  page: libraryDocument()?.baseURI,
  isRegistered: (tag: string): boolean => registry.has(tag),
}

const globalRules = new GlobalRules()

export function enlist(template: Template): void {
  template.findTag = findTag
  globalRules.add(template)
}
