import { patch } from './patch.js'

const IDENTIFIER_TABLES = [
  [
    'var nonASCIIidentifierStart = ',
    '// Test whether a given character code starts an identifier.',
    String.raw`var idStart = /\p{ID_Start}/u, idContinue = /[\p{ID_Continue}\u200c\u200d]/u;
`,
  ],
  [
    'if (code <= 0xffff) { return code >= 0xaa && nonASCIIidentifierStart.test',
    '// Test whether a given character is part of an identifier.',
    'return code >= 0xaa && idStart.test(String.fromCodePoint(code)) }\n',
  ],
  [
    'if (code <= 0xffff) { return code >= 0xaa && nonASCIIidentifier.test',
    '// ## Token types',
    'return code >= 0xaa && idContinue.test(String.fromCodePoint(code)) }\n',
  ],
]

const REGEXP_VALIDATOR = [
  ['var scriptValuesAddedInUnicode = ', 'var Token = function Token(p)', '\n'],
  [
    '  // Validate pattern\n',
    '  return this.finishToken(types$1.regexp,',
    'try { var value = new RegExp(pattern, flags) } catch (e) { this.raise(start, e.message) }\n',
  ],
]

/** Replaces acorn's Unicode tables and its validator of regular expressions by the engine's own. */
export function slimAcorn() {
  return {
    name: 'slim-acorn',
    transform(source, id) {
      if (!id.endsWith('acorn.mjs')) return null
      return patch(id, source, [...IDENTIFIER_TABLES, ...REGEXP_VALIDATOR])
    },
  }
}
