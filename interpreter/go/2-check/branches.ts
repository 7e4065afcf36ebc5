/** Labels, and the statements that jump: `break`, `continue`, `goto` and `fallthrough`. */
import { closest } from '../../errors/suggest.js'
import type { Block, Branch, Labeled, Statement } from '../1-parse/nodes.js'
import type { Scope } from './scope.js'

/** Where a statement stands: in which list, and inside which statement. */
interface Place {
  readonly list: readonly Statement[]
  readonly index: number
  readonly parent: Statement | undefined
  readonly outer: Place | undefined
}

const isLoop = ({ kind }: Statement): boolean => kind === 'For' || kind === 'Range'

const unlabeled = (node: Statement): Statement =>
  node.kind === 'Labeled' ? unlabeled(node.statement) : node

export function declaresVariables(node: Statement): boolean {
  if (node.kind === 'Assignment') return node.declares
  return (
    node.kind === 'DeclarationStatement' && node.declarations[0]?.kind === 'VariableDeclaration'
  )
}

/** Gives each branch of a function its `target`, and returns the statements that a `break` ends. */
export function checkBranches(scope: Scope, body: Block): ReadonlySet<Statement> {
  const jumps = new Jumps(scope)
  jumps.visitList(body.statements, undefined, undefined)
  return jumps.resolve()
}

class Jumps {
  readonly #labels = new Map<string, [Labeled, Place]>()
  readonly #branches: [Branch, Place][] = []

  constructor(readonly scope: Scope) {}

  visitList(
    list: readonly Statement[],
    parent: Statement | undefined,
    outer: Place | undefined,
  ): void {
    list.forEach((node, index) => this.#visit(node, { list, index, parent, outer }))
  }

  #visit(node: Statement, place: Place): void {
    if (node.kind === 'Branch') this.#branches.push([node, place])
    else if (node.kind === 'Labeled') {
      const { name } = node.label
      if (this.#labels.has(name)) this.scope.report('go-duplicate', node, `The label ${name}`)
      else if (name !== '_') this.#labels.set(name, [node, place])
      this.#visit(node.statement, place)
    } else if (node.kind === 'Block') this.visitList(node.statements, node, place)
    else if ('clauses' in node)
      for (const clause of node.clauses) this.visitList(clause.statements, node, place)
    else if ('body' in node) {
      this.visitList(node.body.statements, node, place)
      if (node.kind === 'If' && node.otherwise) this.#visit(node.otherwise, place)
    }
  }

  resolve(): ReadonlySet<Statement> {
    const broken = new Set<Statement>()
    const unused = new Map(this.#labels)
    for (const [branch, place] of this.#branches) {
      const { label, keyword } = branch
      const found = label && this.#labels.get(label.name)
      if (label) unused.delete(label.name)
      if (label && !found) {
        this.scope.report(
          'go-undefined',
          label,
          `The label ${label.name}`,
          closest(label.name, this.#labels.keys()),
        )
      } else if (keyword === 'fallthrough') this.#checkFallthrough(branch, place)
      else if (keyword === 'goto') this.#checkGoto(branch, place, ...found!)
      else branch.target = this.#findEnclosing(branch, place, found?.[0])
      if (keyword === 'break' && branch.target) broken.add(branch.target)
    }
    for (const [name, [node]] of unused) this.scope.report('go-unused-label', node, name)
    return broken
  }

  #findEnclosing(branch: Branch, from: Place, labeled: Labeled | undefined): Statement | undefined {
    const isBreak = branch.keyword === 'break'
    for (let place = from; place.parent; place = place.outer!) {
      const { parent } = place
      const fits = isLoop(parent) || (isBreak && 'clauses' in parent)
      if (fits && (!labeled || labeled.statement === parent)) return parent
    }
    const around = isBreak ? 'a for, switch or select' : 'a for'
    return this.scope.report(
      'go-misplaced',
      branch,
      branch,
      `inside ${around}${labeled ? ' with that label' : ''}`,
    )
  }

  #checkFallthrough(branch: Branch, { list, index, parent }: Place): void {
    if (
      parent?.kind !== 'Switch' ||
      index < list.length - 1 ||
      parent.clauses.at(-1)!.statements === list
    ) {
      this.scope.report(
        'go-misplaced',
        branch,
        branch,
        'at the end of a case that another follows, and not in a type switch',
      )
    }
  }

  #checkGoto(branch: Branch, from: Place, labeled: Labeled, to: Place): void {
    branch.target = labeled
    labeled.isGotoTarget = true
    let place: Place | undefined = from
    while (place && place.list !== to.list) place = place.outer
    if (!place) return this.scope.report('go-bad-goto', branch, branch, 'into a block')
    for (let index = place.index + 1; index < to.index; index++) {
      const skipped = to.list[index]
      if (declaresVariables(unlabeled(skipped)))
        return this.scope.report(
          'go-bad-goto',
          branch,
          branch,
          `over the declaration ${this.scope.describe(skipped)}`,
        )
    }
  }
}
