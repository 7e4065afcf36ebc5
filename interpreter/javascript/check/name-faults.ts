import globals from 'globals'
import type { Template } from '../../3-run/components/template.js'
import { closest } from '../../errors/suggest.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'
import { capitalize, isCapitalised } from '../../vugu-spellings.js'
import { Analysis } from '../1-parse/analysis.js'
import type { Script } from '../2-translate/script.js'
import type { Expression } from '../3-run/expression.js'
import type { JavaScriptProgram } from '../program.js'
import { componentMembers, type ClassMembers } from './class-members.js'

const IN_BROWSERS = new Set(Object.keys({ ...globals.builtin, ...globals.browser }))
const ELSEWHERE = [...Object.keys(globals.nodeBuiltin), 'vugu', 'fmt', 'log']

/** Judges the names that a file uses and does not declare. */
class Globals {
  readonly #declared: Set<string>
  /** A plain script can define any global. */
  readonly #isOpen: boolean

  constructor({ source, code, assets }: Template<JavaScriptProgram>) {
    const comments = source.text.matchAll(/(?:\/\*|<!--)\s*globals?\s([\p{L}\p{N}_$,\s]*)/gu)
    const named = Array.from(comments, ([, list]) => list.split(/[\s,]+/)).flat()
    this.#declared = new Set([...IN_BROWSERS, ...ELSEWHERE, ...named])
    const hasBareImport = code.script.imports.some(({ isBare }) => isBare)
    const hasScript = assets?.shape.nodes.some(
      (node) => typeof node === 'number' || (typeof node === 'object' && node.name === 'script'),
    )
    this.#isOpen = Boolean(hasBareImport || hasScript)
  }

  /** Whether a name is a mistake, with the best guess at what was meant if it is. */
  judge(name: string, candidates: string[]): { guess?: string } | undefined {
    if (this.#declared.has(name)) return undefined
    const guess = closest(name, candidates)
    if (guess) return { guess }
    return this.#isOpen ? undefined : { guess: closest(name, IN_BROWSERS) }
  }
}

function* expressionFaults(
  { open, knownNames }: Expression,
  members: ClassMembers | undefined,
  known: Globals,
): Iterable<VuguError> {
  const own = members ? [...members.fields, ...members.methods] : []
  for (const { name, site, looksGlobal } of open.globals) {
    if (IN_BROWSERS.has(name)) {
      if (members?.fields.has(name) && !looksGlobal) yield fault('shadowed-field', site, name)
      continue
    }
    const mistake = known.judge(name, [...own, ...knownNames()])
    if (!mistake) continue
    const { guess } = mistake
    yield fault('unknown-name', site, name, guess && own.includes(guess) ? `c.${guess}` : guess)
  }

  // Parents, props and wiring set fields that a class never mentions, so only a near miss counts.
  for (const { name, site } of open.members) {
    const guess = own.includes(name) ? undefined : closest(name, own)
    if (!guess) continue
    // An input such as `c.Save` may stand beside a method `save` or a field `saved`.
    const isInput = isCapitalised(name) && !isCapitalised(guess)
    const isMiscased = name === capitalize(guess) && members?.fields.has(guess)
    if (!isInput || isMiscased) yield fault('unknown-field', site, name, `c.${guess}`)
  }
}

function* scriptFaults(
  { program, names, code }: Script,
  members: ClassMembers | undefined,
  known: Globals,
): Iterable<VuguError> {
  const analysis = new Analysis(program)
  const free = analysis.freeNames().filter(({ name }) => !names.has(name))
  const isTested = (id: (typeof free)[0]): boolean => {
    const parent = analysis.parents.get(id)
    return parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
  }
  const optional = new Set(free.filter(isTested).map(({ name }) => name))
  for (const id of free) {
    if (optional.has(id.name)) continue
    const mistake = known.judge(id.name, [...names.keys()])
    if (!mistake) continue
    const isMember = members?.fields.has(id.name) || members?.methods.has(id.name)
    const guess = isMember ? `this.${id.name}` : mistake.guess
    yield fault('unknown-name', code.at(id.start), id.name, guess)
  }
}

/** The names in a file that stand for nothing, as far as its text can tell. */
export function nameFaults(template: Template<JavaScriptProgram>): VuguError[] {
  const { script, expressions } = template.code.unit
  const members = componentMembers(script, template.className)
  const known = new Globals(template)
  return [
    ...expressions.flatMap((expression) => [...expressionFaults(expression, members, known)]),
    ...scriptFaults(script, members, known),
  ]
}
