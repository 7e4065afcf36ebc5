/** Checks a package. The results are written on its syntax tree and on its entities. */
import { VuguError } from '../../errors/vugu-error.js'
import type { File } from '../1-parse/nodes.js'
import { Checker, type CheckOptions } from './checker.js'
import { completeType } from './declarations.js'
import { checkInitializationCycles } from './initialization-order.js'
import { checkInstantiationCycles } from './instantiation-cycles.js'
import { gatherPackage } from './package-block.js'
import type { Package, PackageName } from './types/entities.js'

export interface CheckResult {
  /** Fit to be translated only if there are no `errors`. */
  readonly package: Package
  /** In the order of the source. */
  readonly errors: VuguError[]
  /** Unused variables and imports. These are left out while there are errors, which often cause them. */
  readonly warnings: VuguError[]
}

export function checkPackage(
  path: string,
  files: readonly File[],
  options: CheckOptions,
): CheckResult {
  const name = files.find((file) => file.packageName)?.packageName?.name ?? 'main'
  const owner: Package = {
    path,
    name,
    isTrusted: !!options.isTrusted,
    files,
    members: new Map(),
    variables: [],
    initFunctions: [],
    imports: [],
  }
  const checker = new Checker(owner, options)
  const imports = gatherPackage(checker)
  if (!checker.isLazy) withinLimits(checker, () => checkAll(checker, imports))

  const names = files.map((file) => file.source.name)
  const inOrder = (faults: VuguError[]): VuguError[] =>
    faults.sort(
      (a, b) =>
        names.indexOf(a.file) - names.indexOf(b.file) || a.line - b.line || a.column - b.column,
    )
  return { package: owner, errors: inOrder(checker.errors), warnings: inOrder(checker.warnings) }
}

/** Some limits end the check. Each keeps within the stack, but code can come close to several at once. */
function withinLimits(checker: Checker, check: () => void): void {
  try {
    check()
  } catch (error) {
    if (error instanceof VuguError) checker.errors.push(error)
    else if (error instanceof Error && /call stack|recursion/.test(error.message)) {
      checker.report(
        'go-limit',
        checker.lastSite,
        'Declarations may nest as deep as the stack allows',
      )
    } else throw error
  }
}

function checkAll(checker: Checker, imports: readonly PackageName[]): void {
  const { entities } = checker
  // Types come first, so that nothing else meets one that holds itself.
  for (const entity of entities) if (entity.kind === 'type') completeType(checker, entity)
  for (const entity of entities) entity.resolve?.()
  for (const entity of entities) if (entity.kind === 'function') entity.checkBody?.()
  checker.options.checkMore?.(checker.fileScopes)
  for (const check of checker.postponed) check()
  checker.postponed.length = 0
  checkInitializationCycles(checker)
  checkInstantiationCycles(checker)
  if (!checker.errors.length && !checker.options.isTrusted) refuseMissingBodies(checker)
  if (checker.errors.length) return

  for (const { isUsed, site, name } of checker.locals)
    if (!isUsed) checker.warn('go-unused-variable', site, name)
  for (const { isUsed, site, declaration } of imports)
    if (!isUsed) checker.warn('go-unused-import', site, declaration!.path)
}

/** To the language these are sound. Only the assembly that would implement them is not supported. */
function refuseMissingBodies(checker: Checker): void {
  for (const entity of checker.entities) {
    if (entity.kind === 'function' && !entity.declaration!.body)
      checker.report('go-missing-body', entity.site, entity.name)
  }
}
