// Where a file has code. Each piece is `{ start, code, kind }`. The kind is one from syntax.js, or
// `go` for a Go file or script, or `go-markup`.
import { parse } from '/vugu.js'
import { extensionOf } from '../files.js'
import { isGoType } from '../languages.js'

const REFERENCES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** Makes `a &lt;= b` readable as code, and moves no offset after it. */
const decodeInPlace = (code) =>
  code.replace(/(&(lt|gt|amp|quot|apos);)+=*/g, (run) =>
    run.replace(/&(\w+);/g, (_, name) => REFERENCES[name]).padEnd(run.length),
  )

function attributePieces({ name, value, valueStart: start }) {
  const code = decodeInPlace(value)
  if (/^(@|on|vg-js-|vg-for)/i.test(name)) return [{ start, code, kind: 'script' }]
  return /^([:.]|vg-|expr$)/i.test(name) ? [{ start, code, kind: 'expression' }] : []
}

function scriptPieces({ attributes, children }) {
  const valueOf = (wanted) => attributes.find(({ name }) => name.toLowerCase() === wanted)?.value
  const type = valueOf('type') ?? ''
  if (!isGoType(type) && !/^$|module|script/i.test(type)) return []
  const isTyped = /^(ts|typescript)$/i.test(valueOf('lang')) || /typescript/i.test(type)
  const kind = isGoType(type) ? 'go' : isTyped ? 'typescript' : 'script'
  return children.map(({ start, value }) => ({ start, code: value, kind }))
}

function nodePieces(node, isGo) {
  const inMarkup = (piece) => (isGo ? { ...piece, kind: 'go-markup' } : piece)
  if (node.type === 'interpolation') {
    const start = node.start + '{{'.length
    return [inMarkup({ start, code: decodeInPlace(node.value), kind: 'expression' })]
  }
  if (node.type !== 'element') return []
  const isScript = node.name.toLowerCase() === 'script'
  const inside = isScript
    ? scriptPieces(node)
    : node.children.flatMap((child) => nodePieces(child, isGo))
  return [...node.attributes.flatMap(attributePieces).map(inMarkup), ...inside]
}

export function codePieces({ name, text }, isGo) {
  if (extensionOf(name) === 'go') return [{ start: 0, code: text, kind: 'go' }]
  if (extensionOf(name) === 'js') return [{ start: 0, code: text, kind: 'script' }]
  if (extensionOf(name) !== 'vugu') return []
  try {
    return parse(text).children.flatMap((node) => nodePieces(node, isGo))
  } catch {
    // The preview meets the same fault, reports it, and runs nothing of the file.
    return []
  }
}
