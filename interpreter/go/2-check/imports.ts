/** Import declarations. */
import type { Import } from '../1-parse/nodes.js'
import type { Scope } from './scope.js'
import { isExported, PackageName, type Entity } from './types/entities.js'

/** What a file calls an imported package, as far as that shows before the package is read. */
export const likelyNameOf = ({ name, path }: Import): string =>
  name?.name ?? path.replace(/\/v\d+$/, '').replace(/.*\//, '')

/** Comes after the package's own declarations, which an import may not clash with. */
export function declareImport(scope: Scope, node: Import): PackageName {
  const { checker, owner } = scope
  const { path } = node
  const imported = path === 'unsafe' ? undefined : checker.options.importPackage(path)
  if (path === 'unsafe') scope.report('go-unsupported', node, 'The package unsafe')
  else if (!imported) scope.report('go-missing-package', node, path)
  else if (!owner.imports.includes(imported)) owner.imports.push(imported)

  const name = node.name?.name ?? imported?.name ?? likelyNameOf(node)
  const entity = new PackageName(name, owner, scope.source.at(node.start))
  entity.imported = imported
  entity.declaration = node
  entity.isUsed = name === '_' || !!node.isImplicit
  if (name === 'init') scope.report('go-special-function', node, name)
  else if (name === '.') {
    scope.dotImports.push(entity)
    for (const member of imported?.members.values() ?? []) {
      if (isExported(member.name)) bringIn(scope, member, entity)
    }
  } else if (name !== '_') bringIn(scope, entity, entity)
  return entity
}

function bringIn(scope: Scope, entity: Entity, { site, declaration }: PackageName): void {
  const { name } = entity
  const [imported, declared] = [scope.own(name), scope.owner.members.get(name)]
  if (declaration!.isImplicit && (imported || declared)) return
  if (imported) return scope.checker.report('go-duplicate', site, `The imported name ${name}`)
  if (declared) scope.reportRedeclared(declared, site!)
  scope.add(name, entity)
}
