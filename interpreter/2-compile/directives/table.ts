import { boundAttribute } from './bound-attribute.js'
import type { Directive } from './directive.js'
import { event } from './event.js'
import { plainAttribute } from './plain-attribute.js'
import { property } from './property.js'
import { vgAttr } from './vg-attr.js'
import { vgContent } from './vg-content.js'
import { vgJsCreate, vgJsPopulate } from './vg-js.js'
import { vgModel } from './vg-model.js'
import { vgRef } from './vg-ref.js'
import { vgVar } from './vg-var.js'

/** Every kind of attribute, by its prefix or its name. */
export const directives = new Map<string, Directive>([
  ['', plainAttribute],
  [':', boundAttribute],
  ['.', property],
  ['@', event],
  ['vg-attr', vgAttr],
  ['vg-content', vgContent],
  ['vg-html', vgContent],
  ['vg-model', vgModel],
  ['vg-ref', vgRef],
  ['vg-js-create', vgJsCreate],
  ['vg-js-populate', vgJsPopulate],
  ['vg-var', vgVar],
  // Control flow, and `vg-pre`, which the tokenizer acts on.
  ['vg-if', {}],
  ['vg-else-if', {}],
  ['vg-else', {}],
  ['vg-for', { modifiers: ['noshadow'] }],
  ['vg-key', {}],
  ['vg-show', {}],
  ['vg-transition', { modifiers: ['appear'] }],
  ['vg-pre', {}],
])
