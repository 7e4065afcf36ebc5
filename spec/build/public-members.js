import ts from 'typescript'

const { Alias, Value } = ts.SymbolFlags

export const isOurs = (node) => !node.getSourceFile().isDeclarationFile

const isHidden = (declaration) =>
  ts.isInternalDeclaration(declaration) ||
  declaration.name?.kind === ts.SyntaxKind.PrivateIdentifier

/** The name of every member that can be reached, through types, from the exports of some files. */
export function publicMembers(program, entries) {
  const checker = program.getTypeChecker()
  const names = new Set()
  const types = new Set()

  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry))
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported
      names.add(exported.name)
      types.add(checker.getDeclaredTypeOfSymbol(symbol))
      if (symbol.flags & Value) types.add(checker.getTypeOfSymbol(symbol))
    }
  }

  // A Set visits the entries that are added while it is walked.
  for (const type of types) {
    const parts = [
      ...(type.types ?? []),
      ...(type.aliasTypeArguments ?? []),
      ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ]
    for (const member of type.getProperties()) {
      if (!member.declarations?.some((node) => isOurs(node) && !isHidden(node))) continue
      names.add(member.name)
      parts.push(checker.getTypeOfSymbol(member))
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      const { declaration, parameters } = signature
      if (declaration && (!isOurs(declaration) || isHidden(declaration))) continue
      parts.push(signature.getReturnType(), ...parameters.map(checker.getTypeOfSymbol))
    }
    for (const part of parts) types.add(part)
  }
  return names
}
