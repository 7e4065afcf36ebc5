// Each piece of markup becomes a function of the build's scope.
import type { Package } from '../../2-check/types/entities.js'
import { Routine } from '../../3-emit/blocking.js'
import { routineOfType } from '../../3-emit/calls.js'
import { Context } from '../../3-emit/context.js'
import { descriptorOf } from '../../3-emit/descriptors.js'
import type { Export } from '../../3-emit/emit.js'
import * as js from '../../3-emit/estree.js'
import { emitFunction } from '../../3-emit/functions.js'
import { Names } from '../../3-emit/names.js'
import type { Program } from '../../3-emit/program.js'
import { declareVariable } from '../../3-emit/variables.js'
import type { Type } from '../../runtime/types.js'
import type { Level } from '../2-check/level.js'
import type { MarkupUnit } from '../2-check/markup-unit.js'
import type { Piece } from '../2-check/piece.js'

const SCOPE = js.identifier('$scope')

/** Stands for all code that a build runs, but for its hooks. */
export const markupRoutine = ({ callGraph }: Program): Routine => callGraph.routine('markup')

/** The variables that a piece has used, each taken from the scope that holds it. */
function prologue(context: Context, innermost: Level): js.Statement[] {
  const statements: js.Statement[] = []
  let scope: js.Expression = SCOPE
  for (let level: Level | undefined = innermost; level; level = level.parent) {
    for (const [index, variable] of level.stored.entries()) {
      if (!context.surroundings.names.has(variable)) continue
      const held = js.member(js.member(scope, 'values'), js.literal(index))
      const value = level.parent
        ? level.holdsComponent
          ? js.member(held, '$go')
          : held
        : js.member(js.member(SCOPE, 'c'), index ? '$data' : '$go')
      statements.push(declareVariable(context, variable, value))
    }
    scope = js.member(scope, 'parent')
  }
  return statements
}

function emitPiece(
  program: Program,
  piece: Piece,
  owner: Package,
  typeName: string,
): js.Expression {
  const functionName = `${owner.path}.(*${typeName}).Build`
  const surroundings = {
    program,
    names: new Names(),
    functionName,
    owner,
    source: piece.site.source,
  }
  const routine = new Routine()
  if (piece.isInBuild) markupRoutine(program).calls(routine)
  if (piece.addRow) routineOfType(program, piece.addRow).calls(markupRoutine(program))
  const { node } = emitFunction(surroundings, routine, piece.signature!, piece.body)
  node.params.unshift(SCOPE)
  node.body.body.unshift(...prologue(new Context(surroundings), piece.level))
  return js.array([node, ...piece.types.map((type) => descriptorOf(program, type))])
}

export function exportPieces({ pieces, top, file }: MarkupUnit): Export[] {
  return pieces
    .filter(({ signature }) => signature)
    .map((piece) => ({
      write: (program) => emitPiece(program, piece, top.scope.owner, file.typeName),
      take([run, ...descriptors]: [Piece['run'], ...Type[]]) {
        piece.run = run
        piece.descriptors = descriptors
      },
    }))
}
