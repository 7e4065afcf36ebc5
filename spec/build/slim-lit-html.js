import { cut, replace, rewrite } from './rewrite.js'

// lit-html ships minified, so these edits quote its short names.

/** What lit-html shows to its own server renderer keeps every class in the bundle. */
const DROP_PRIVATE_EXPORTS = [cut('const Z={', ',j=t.litHtmlPolyfillSupport', 'const Z={I:R}')]

/** renderer/dom/lit-template.ts writes only `<br>` tags and comments, and binds whole values. */
const DROP_UNWRITTEN_FORMS = [
  // svg`…` and mathml`…`
  replace('T=x(1),b=x(2),w=x(3)', 'T=x(1),b=null,w=null'),
  replace('l=2===i?"<svg>":3===i?"<math>":""', 'l=""'),
  replace('+(2===i?"</svg>":3===i?"</math>":"")', ''),
  replace('2===i||3===i', 'false'),
  // Bindings in <script>, <style>, <textarea> and <title>, and in comments
  replace('y.test(u[2])', 'false'),
  replace('y.test(r.tagName)', 'false'),
  cut('else{let t=-1;for(;-1!==', 'l++}}static createElement'),
  // ?name=${…}
  replace('"?"===e[1]?L:', ''),
  // name="a ${…} b"
  replace('s.length>2||""!==s[0]||""!==s[1]', 'false'),
  replace('const h=this.strings;', 'const h=void 0;'),
  replace('void 0!==s.strings?', 'false?'),
  // Arrays as content, and templates compiled ahead of time
  replace('d(t)?this.k(t):', ''),
  cut('k(t){u(this._$AH)', '_$AR(t=this._$AA.nextSibling'),
  replace('"number"==typeof s?', 'true?'),
]

/** lit-html without the kinds of binding that the renderer never writes. */
export const slimLitHtml = () =>
  rewrite({
    file: 'lit-html/node/lit-html.js',
    checksum: 'f71ef1a41ba8',
    edits: [DROP_PRIVATE_EXPORTS, DROP_UNWRITTEN_FORMS],
  })
