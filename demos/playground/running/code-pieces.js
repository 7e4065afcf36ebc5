// Where a file has JavaScript. Each piece is `{ start, code, kind }`, with a kind from syntax.js.
import { parse } from '/vugu.js'
import { extensionOf } from '../files.js'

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
  if (!/^$|module|script/i.test(valueOf('type') ?? '')) return []
  const isTyped = /^(ts|typescript)$/i.test(valueOf('lang')) || /typescript/i.test(valueOf('type'))
  const kind = isTyped ? 'typescript' : 'script'
  return children.map(({ start, value }) => ({ start, code: value, kind }))
}

function nodePieces(node) {
  if (node.type === 'interpolation') {
    return [
      { start: node.start + '{{'.length, code: decodeInPlace(node.value), kind: 'expression' },
    ]
  }
  if (node.type !== 'element') return []
  const isScript = node.name.toLowerCase() === 'script'
  const inside = isScript ? scriptPieces(node) : node.children.flatMap(nodePieces)
  return [...node.attributes.flatMap(attributePieces), ...inside]
}

export function codePieces({ name, text }) {
  if (extensionOf(name) === 'js') return [{ start: 0, code: text, kind: 'script' }]
  if (extensionOf(name) !== 'vugu') return []
  try {
    return parse(text).children.flatMap(nodePieces)
  } catch {
    // The preview meets the same fault, reports it, and runs nothing of the file.
    return []
  }
}
