// From a value and a selected method to the function that runs, and the receiver that it takes.
import type { Func } from '../2-check/types/entities.js'
import type { Selection } from '../2-check/types/lookup.js'
import { underlying, type Named, type Type } from '../2-check/types/types.js'
import { callTo, staticCallee, type Callee } from './calls.js'
import { Context, JsFunction } from './context.js'
import * as js from './estree.js'
import { functionName, markRecovering } from './functions.js'
import { Names } from './names.js'
import { copyOf, isAggregate, kindOf, type Operand } from './operands.js'
import { addressOfMember, dereference } from './pointers.js'
import type { Program } from './program.js'
import { embeddedIn } from './selectors.js'
import { surveyOf } from './survey.js'

export interface Method extends Callee {
  readonly receiver: js.Expression
  /** The type of `receiver`, if the method is not an interface's. */
  readonly receiverType?: Type
}

const declaredMethod = (program: Program, { member, holder }: Selection): js.Identifier =>
  functionName(program, member as Func, (holder as Named).typeArguments)

/** @param address Gives the address of `operand`, if the method should need it. */
export function resolveMethod(
  context: Context,
  operand: Operand,
  selection: Selection,
  address?: () => js.Expression,
): Method {
  const { program } = context
  const method = selection.member as Func
  const holder = embeddedIn(operand, selection)
  if (kindOf(holder.type) === 'interface') {
    const selector = program.typeNames.selector(method)
    const [first, again] = context.reuse(holder.code)
    return {
      code: js.member(js.member(js.member(first, 'type'), 'methods'), selector),
      receiver: js.member(again, 'value'),
      routine: program.methodTables.call(selector),
      isDynamic: true,
    }
  }

  const callee = staticCallee(program, declaredMethod(program, selection))
  const isPointer = kindOf(holder.type) === 'pointer'
  if (!method.hasPointerReceiver) {
    const value = isPointer ? dereference(holder) : holder
    return { ...callee, receiver: copyOf(program, value), receiverType: value.type }
  }
  if (isPointer) return { ...callee, receiver: holder.code }
  return { ...callee, receiver: selection.path.length > 0 ? addressOfMember(holder) : address!() }
}

/** `value.Method`, not called. */
export function methodValue(context: Context, method: Method): js.Expression {
  const { code, receiver, receiverType: type } = method
  if (!type || !isAggregate(type)) return js.runtime('bind', code, receiver)
  // Each call gets a copy of its own.
  const original = js.identifier('$receiver')
  const copy = js.arrow([original], copyOf(context.program, { code: original, type }))
  return js.runtime('bind', code, receiver, copy)
}

/** Whether the declared method can take a value of `type` as it is, and leaves it unchanged. */
function fitsDirectly(type: Type, { member, path }: Selection): boolean {
  const method = member as Func
  if (path.length > 0 || kindOf(type) === 'interface') return false
  if (method.hasPointerReceiver || type.kind === 'pointer') return method.hasPointerReceiver
  // What becomes of the receiver is known once the body is checked.
  if (!isAggregate(type) || !method.checkedBody) return true
  const { isAddressed, isReassigned } = method.origin.receiver!
  return !isAddressed && !isReassigned
}

/** The method as a function whose first parameter is of `type`: for `T.Method`, and for tables. */
export function methodFunction(program: Program, type: Type, selection: Selection): js.Identifier {
  if (fitsDirectly(type, selection)) return declaredMethod(program, selection)
  const method = selection.member as Func
  const key = `method ${program.typeNames.identity(type)} ${method.id}`
  return program.names.of(key, `$forward$${method.name}`, (name) => {
    const names = new Names()
    const jsFunction = new JsFunction(program.callGraph.routine(name))
    const context = new Context({ program, names, functionName: '' }, undefined, jsFunction)
    const receiver = names.fresh('receiver')
    const parameters = method.type.parameters.map((parameter) => names.fresh(parameter.name))
    const target = resolveMethod(context, { code: receiver, type }, selection)
    const body = [js.returns(callTo(context, target, parameters))]
    program.sections.functions.push(
      js.declareFunction(name, jsFunction.finish([receiver, ...parameters], body)),
    )
    const isOfInterface = underlying(selection.holder).kind === 'interface'
    if (isOfInterface || surveyOf(method.checkedBody!).recovers) markRecovering(program, name)
  })
}
