import { fileURLToPath } from 'node:url'
import { cut, fold, replace, replaceAll, rewrite } from './rewrite.js'

const DECODER = fileURLToPath(new URL('browser-decoder.js', import.meta.url))

/** Matches a method of the tokenizer, which is indented once. */
const methods = (names) => new RegExp(`^ {4}(?:${names})\\(.*\\) \\{$[^]*?^ {4}\\}`, 'gm')

/** It reads HTML, leaves references alone, lets any tag close itself, and is never paused. */
const FIX_THE_OPTIONS = [
  cut('import { DecodingMode,', 'var CharCodes;'),
  replaceAll(methods('constructor|reset|pause|resume|emitCodePoint'), ''),
  replaceAll(methods('startEntity|stateInEntity|stateInProcessingInstruction'), ''),
  replaceAll(/case State\.(?:InEntity|InProcessingInstruction): \{[^}]*\}/g, ''),
  cut('if (this.state === State.InEntity) {', 'this.handleTrailingData();'),
  replaceAll(/^ {4}(?:cbs|xmlMode|decodeEntities|recognizeSelfClosing|entityDecoder);/gm, ''),
  ...fold(/this\./, {
    xmlMode: false,
    decodeEntities: false,
    recognizeSelfClosing: true,
    running: true,
  }),
]

/** The parser's `isInForeignContext` leaves only script, style, title and textarea as raw text. */
const DROP_OTHER_RAW_TEXT = [
  replaceAll(/^ *\[Sequences\.(?:IframeEnd|NoembedEnd|Plaintext|XmpEnd)\[2\].*/gm, ''),
  replaceAll(/\b(?:IframeEnd|NoembedEnd|NoframesEnd|Plaintext|XmpEnd): [^\]]*\]\),/g, ''),
  replaceAll(/this\.currentSequence === Sequences\.(?:Plaintext|NoembedEnd)/g, 'false'),
  replaceAll(/case State\.InPlainText: \{[^}]*\}/g, ''),
  replace('this.state === State.InPlainText', 'false'),
]

/** Enums become their numbers, and lists of character codes are written as text. */
const INLINE_CONSTANTS = [
  (code) => {
    const members = code.matchAll(/(\w+)\[\1\["(\w+)"\] = (\d+)\]/g)
    const values = new Map(
      Array.from(members, ([, type, name, value]) => [`${type}.${name}`, value]),
    )
    return code.replace(/\b(CharCodes|State|QuoteType)\.\w+/g, (name) => values.get(name) ?? name)
  },
  replaceAll(/^(?:export )?var (\w+);\n\(function[^]*?\1 = \{\}\)\);/gm, ''),
  replace('new Uint8Array(0)', '[]'),
  replaceAll(/new Uint8Array\(\[([^\]]*)\]\)/g, (list) => {
    const text = String.fromCharCode(...list.match(/0x\w+/g))
    return `codesOf(${JSON.stringify(text)})`
  }),
  replaceAll(
    /^const Sequences = \{([^]*?),[^,]*?^\};/gm,
    (entries) =>
      `const codesOf = (text) => [...text].map((c) => c.charCodeAt(0)), ${entries.replace(/^ {4}(\w+): /gm, 'sequence$1 = ')};`,
  ),
  replaceAll(/\bSequences\./g, 'sequence'),
]

/** The class becomes a closure, whose functions and variables the minifier can shorten and inline. */
const DISSOLVE_THE_CLASS = [
  // The main loop picks a function by the state, and a list does that in less code than a switch.
  replaceAll(
    /switch \(this\.state\) \{((?:\s*case \d+: \{\s*this\.\w+\(c\);\s*break;\s*\})+)\s*\}/g,
    (cases) => {
      const steps = []
      for (const [, state, step] of cases.matchAll(/case (\d+): \{\s*(this\.\w+)/g))
        steps[state] = step
      return `(steps ??= [${steps}])[this.state](c);`
    },
  ),
  replace(
    'export default class Tokenizer {',
    'export default function Tokenizer(options, $cbs) { let steps;',
  ),
  replaceAll(/^ {4}(?!return|if)(\w+\(.*\) \{)$/gm, (head) => `function $${head}`),
  replaceAll(/^ {4}(\w+ = .*;)$/gm, (field) => `let $${field}`),
  replaceAll(/\bthis\./g, '$'),
  replaceAll(/\}(?=\s*\/\/# sourceMappingURL)/g, 'return { write: $write, end: $end } }'),
]

/** Keeps only htmlparser2's tokenizer, and leaves the table of named references to the browser. */
export const slimHtmlParser = () => ({
  ...rewrite({
    file: 'htmlparser2/dist/Tokenizer.js',
    checksum: 'a72bbfa5eafa',
    edits: [FIX_THE_OPTIONS, DROP_OTHER_RAW_TEXT, INLINE_CONSTANTS, DISSOLVE_THE_CLASS],
  }),
  resolveId(source) {
    if (source === 'entities/decode') return DECODER
    return source === 'htmlparser2' ? '\0htmlparser2' : null
  },
  load(id) {
    if (id !== '\0htmlparser2') return null
    const tokenizer = fileURLToPath(new URL('Tokenizer.js', import.meta.resolve('htmlparser2')))
    return `export { default as Tokenizer } from ${JSON.stringify(tokenizer)}`
  },
})
