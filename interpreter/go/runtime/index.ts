// All that translated code may use. Each name here is `$name` there.
export * from './channels.js'
export { finishing, isCoroutine } from './coroutines.js'
export { claimPanic, DeferredCalls, recover, recovering } from './defer.js'
export { go } from './goroutines.js'
export * from './integers.js'
export { assertType, bind, hasType, tryType } from './interfaces.js'
export { emptyMap, makeMap, writable } from './maps.js'
export { notNil, panic } from './panics.js'
export { pointerInto, pointerThrough, samePointer } from './pointers.js'
export { print, println } from './print.js'
export { endLoop, enterLoopBody } from './range-over-function.js'
export { select, trySelect } from './select.js'
export * from './slices.js'
export * from './strings.js'
export * from './types.js'
export * from './values.js'

export const { fround, imul, max: maximumFloat, min: minimumFloat } = Math
