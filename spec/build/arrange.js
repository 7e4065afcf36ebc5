// gzip finds repeats only in the last 32 KB, and near ones cost less. So statements that are
// alike are put side by side, as far as the order in which they must run allows.
import { nodesOf } from './uniform-syntax.js'

/** The length of the runs of text by which statements are compared. */
const RUN = 6

/** After this many characters, a run counts for about a third. */
const MEMORY = 60_000

const INERT_CALLS = /^(Map|Set|WeakMap|WeakSet|Symbol)$/

/** Whether evaluating a node reads no variable and has no effect, so that it can stand anywhere. */
function isInert(node) {
  const all = (...nodes) => nodes.flat().every((part) => !part || isInert(part))
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations.every(({ id, init }) => id.name && all(init))
    case 'ClassDeclaration':
      return !node.superClass && all(node.body.body)
    case 'PropertyDefinition':
      return !node.computed && !node.static
    case 'MethodDefinition':
    case 'Property':
      return !node.computed && all(node.value)
    case 'ObjectExpression':
    case 'ArrayExpression':
      return all(node.properties, node.elements)
    case 'UnaryExpression':
      return all(node.argument)
    case 'NewExpression':
    case 'CallExpression':
      return INERT_CALLS.test(node.callee.name) && all(node.arguments)
    default:
      return /^Literal|Function/.test(node.type)
  }
}

function describe(node) {
  const inside = nodesOf(node)
  const variables = inside.filter(({ type }) => type === 'Identifier')
  const properties = new Set(
    inside.map((part) => !part.computed && (part.property ?? (!part.shorthand && part.key))),
  )
  return {
    node,
    declares: (node.declarations ?? [node])
      .flatMap(({ id }) => (id ? nodesOf(id) : []))
      .map(({ name }) => name),
    uses: new Set(variables.filter((id) => !properties.has(id)).map(({ name }) => name)),
    needs: [],
  }
}

/** A statement that runs follows the last one that did, and all that it can reach and that existed. */
function noteNeeds(statements) {
  const declaring = new Map(statements.flatMap((one) => one.declares.map((name) => [name, one])))
  let previous
  for (const statement of statements.filter(({ node }) => !isInert(node))) {
    const reached = new Set([statement])
    for (const { uses } of reached) {
      for (const name of uses) {
        const other = declaring.get(name)
        const isHoisted = other?.node.type === 'FunctionDeclaration'
        if (isHoisted || other?.node.start < statement.node.start) reached.add(other)
      }
    }
    statement.needs = [previous, ...reached].filter((other) => other && other !== statement)
    previous = statement
  }
}

/** Gives each statement the runs of text that it shares with others. A rare run weighs more. */
function noteRuns(statements, code) {
  const runs = new Map()
  for (const statement of statements) {
    const { start, end } = statement.node
    const own = new Set()
    for (let at = start; at + RUN <= end; at++) own.add(code.slice(at, at + RUN))
    statement.runs = Array.from(own, (text) => {
      if (!runs.has(text)) runs.set(text, { count: 0, heat: 0 })
      runs.get(text).count++
      return runs.get(text)
    })
  }
  for (const statement of statements) {
    statement.runs = statement.runs.filter(({ count }) => count > 1)
    statement.weight = statement.runs.reduce((sum, { count }) => sum + 1 / count, 1)
  }
}

/** Takes, each time, the statement whose runs were seen most lately. */
function bySimilarity(statements) {
  const score = ({ runs, weight }) => runs.reduce((sum, { heat }) => sum + heat, 0) / weight
  const placed = new Set()
  const isReady = (one) => !placed.has(one) && one.needs.every((other) => placed.has(other))
  let position = 0
  while (placed.size < statements.length) {
    const ready = statements.filter(isReady)
    const scores = ready.map(score)
    const next = ready[scores.indexOf(Math.max(...scores))]
    placed.add(next)
    position += next.node.end - next.node.start
    for (const run of next.runs) run.heat = Math.exp(position / MEMORY) / run.count
  }
  return placed
}

/** Reorders the statements of a minified module. Afterwards no function relies on being hoisted. */
export function arrangeStatements(program, text) {
  const last = program.body.at(-1)
  if (last.type !== 'ExportNamedDeclaration') throw new Error('Expected the exports to come last.')
  const statements = program.body.slice(0, -1).map(describe)
  noteNeeds(statements)
  noteRuns(statements, text.original)
  // The exports stay where they are, and so come first.
  const end = text.original.length
  for (const { node } of bySimilarity(statements)) text.move(node.start, node.end, end)
}

/** Writes a module's functions as arrows, which are shorter, once none relies on being hoisted. */
export function arrowsForFunctions(program, text) {
  const constructors = new Set(
    nodesOf(program).map((node) => node.type === 'NewExpression' && node.callee.name),
  )
  for (const node of program.body) {
    if (node.type !== 'FunctionDeclaration' || node.generator || constructors.has(node.id.name))
      continue
    if (/\b(this|arguments|new\.target)\b/.test(text.original.slice(node.start, node.end))) continue
    text.update(node.start, node.id.end, `const ${node.id.name}=${node.async ? 'async' : ''}`)
    text.appendLeft(node.body.start, '=>').appendLeft(node.end, ';')
  }
}
