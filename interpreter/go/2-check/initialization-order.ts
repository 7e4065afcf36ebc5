/** The order in which a package's variables get their values. */
import type { Checker } from './checker.js'
import { stronglyConnected } from './graphs.js'
import type { Func, Initializer, Variable } from './types/entities.js'

type Declared = Variable | Func

/** Checks the value or the body first, where the package is checked lazily. */
function referencesOf(entity: Declared): Iterable<Declared> {
  entity.resolve?.()
  if (entity.kind === 'variable') return entity.initializer?.references ?? []
  entity.checkBody?.()
  return entity.references ?? []
}

const isVariable = (entity: Declared): entity is Variable => entity.kind === 'variable'

export function checkInitializationCycles(checker: Checker): void {
  const { variables } = checker.owner
  for (const component of stronglyConnected<Declared>(variables, referencesOf)) {
    const [first] = component.filter(isVariable).sort((a, b) => a.site!.offset - b.site!.offset)
    if (first && (component.length > 1 || first.initializer?.references.has(first))) {
      checker.report(
        'go-declaration-cycle',
        first.site,
        first.name,
        component.filter((other) => other !== first).map(({ name }) => name),
        true,
      )
    }
  }
}

/** Declarations that all depend on each other: one variable, or functions that call each other. */
interface Task {
  readonly variable: Variable | undefined
  /** Its variable's place in the source. Functions wait for nothing but what they name. */
  readonly rank: number
  readonly dependents: Task[]
  waitsFor: number
}

/**
 * The initializers of these variables of one package, and of those that they depend on. Each step
 * takes the variable that is declared first, among those that wait for no other.
 */
export function initializationOrder(variables: Iterable<Variable>): Initializer[] {
  const roots = [...variables]
  const ranks = new Map(roots[0]?.owner?.variables.map((variable, rank) => [variable, rank]))
  const tasks = new Map<Declared, Task>()
  const ready: Task[] = []
  for (const component of stronglyConnected<Declared>(roots, referencesOf)) {
    const variable = component.find(isVariable)
    const task: Task = {
      variable,
      rank: variable ? ranks.get(variable)! : -1,
      dependents: [],
      waitsFor: 0,
    }
    for (const member of component) {
      for (const reference of referencesOf(member)) {
        if (tasks.get(reference)?.dependents.push(task)) task.waitsFor++
      }
    }
    for (const member of component) tasks.set(member, task)
    if (!task.waitsFor) ready.push(task)
  }

  const order = new Set<Initializer>()
  ready.sort((a, b) => b.rank - a.rank)
  for (let task; (task = ready.pop());) {
    if (task.variable?.initializer) order.add(task.variable.initializer)
    for (const dependent of task.dependents) {
      if (--dependent.waitsFor) continue
      ready.splice(ready.findLastIndex(({ rank }) => rank >= dependent.rank) + 1, 0, dependent)
    }
  }
  return [...order]
}
