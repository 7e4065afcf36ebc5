/** Gathers the top-level declarations of a package, without checking any of them. */
import type {
  Declaration,
  Expression,
  FunctionDeclaration,
  TypeDeclaration,
} from '../1-parse/nodes.js'
import type { Checker } from './checker.js'
import { createConstants, createPackageVariables, createTypeName } from './declarations.js'
import { createFunction, receiverBase } from './functions.js'
import { declareImport } from './imports.js'
import { Scope } from './scope.js'
import type { Entity, Func, PackageName } from './types/entities.js'
import type { Named } from './types/types.js'

/** Gives the imports of all files. */
export function gatherPackage(checker: Checker): PackageName[] {
  const { files, name } = checker.owner
  const scopes = files.map((file) => new Scope(checker, file.source))
  const methods: [Scope, Func][] = []
  const types = new Map<string, TypeDeclaration>()
  files.forEach(({ packageName, declarations }, index) => {
    const scope = scopes[index]
    checker.fileScopes.set(files[index], scope)
    if (packageName?.name === '_')
      scope.report('go-wrong-operand', packageName, 'A package', 'a name', '_')
    else if (packageName && packageName.name !== name)
      scope.report('go-package-clash', packageName, packageName.name, name)
    for (const node of declarations) {
      if (node.kind === 'TypeDeclaration' && !types.has(node.name.name))
        types.set(node.name.name, node)
      for (const entity of createEntities(scope, node)) {
        entity.isPackageLevel = true
        checker.entities.push(entity)
        if (entity.kind === 'function' && entity.declaration!.receiver)
          methods.push([scope, entity])
        else declareMember(scope, entity)
      }
    }
  })
  const imports = files.flatMap((file, index) =>
    file.imports.map((node) => declareImport(scopes[index], node)),
  )
  for (const [scope, method] of methods) attachMethod(scope, method, types)
  return imports
}

function createEntities(scope: Scope, node: Declaration): readonly Entity[] {
  switch (node.kind) {
    case 'ConstantDeclaration':
      return createConstants(scope, node)
    case 'VariableDeclaration':
      return createPackageVariables(scope, node)
    case 'TypeDeclaration':
      return [createTypeName(scope, node)]
    case 'FunctionDeclaration':
      return [createFunction(scope, node)]
  }
}

const isPlain = ({ signature, typeParameters }: FunctionDeclaration): boolean =>
  !signature.parameters.length && !signature.results.length && !typeParameters.length

function declareMember(scope: Scope, entity: Entity): void {
  const { owner, checker } = scope
  const { name } = entity
  if (entity.kind === 'variable') owner.variables.push(entity)
  if (name === 'init' || (name === 'main' && owner.name === 'main')) {
    if (entity.kind !== 'function' || !isPlain(entity.declaration!))
      checker.report('go-special-function', entity.site, name)
    else if (name === 'init') owner.initFunctions.push(entity)
  }
  if (name === '_' || name === 'init') return
  const earlier = owner.members.get(name)
  if (earlier) scope.reportRedeclared(entity, earlier.site!)
  else owner.members.set(name, entity)
}

/** Finds the receiver by its spelling, through aliases, so that no declaration has to be checked. */
function attachMethod(
  scope: Scope,
  method: Func,
  types: ReadonlyMap<string, TypeDeclaration>,
): void {
  let written: Expression = method.declaration!.receiver!.fieldType
  for (const seen = new Set<TypeDeclaration>(); ;) {
    const [base, isPointer] = receiverBase(written)
    method.hasPointerReceiver ||= isPointer
    const name = base.kind === 'Index' ? base.operand : base
    const declaration = name.kind === 'Identifier' ? types.get(name.name) : undefined
    if (!declaration || seen.has(declaration) || method.name === '_') return
    if (!declaration.isAlias) return addMethod(scope, method, declaration.name.type as Named)
    seen.add(declaration)
    written = declaration.declaredType
  }
}

function addMethod(scope: Scope, method: Func, { methods }: Named): void {
  const earlier = methods.get(method.id)
  if (earlier) scope.reportRedeclared(method, earlier.site!)
  else methods.set(method.id, method)
}
