// All that translated code may use. Each name here is `$name` there.
export {
  channelCapacity,
  channelLength,
  closeChannel,
  makeChannel,
  receive,
  send,
  withPresence,
} from './channels.js'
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
export {
  append,
  appendSlice,
  arrayAt,
  checkIndex,
  clearSlice,
  copySlice,
  makeSlice,
  reslice,
  resliceFully,
  sliceArray,
  sliceOver,
} from './slices.js'
export {
  appendByte,
  appendString,
  byteAt,
  bytesToString,
  copyString,
  encodeRune,
  runeAt,
  runesToString,
  runeWidth,
  stringToBytes,
  stringToRunes,
  substring,
} from './strings.js'
export {
  arrayOf,
  basic,
  channelOf,
  define,
  emptyInterface,
  functionOf,
  interfaceOf,
  mapOf,
  named,
  pointerTo,
  sliceOf,
  structOf,
} from './types.js'
export {
  assign,
  clone,
  elementsFrom,
  equal,
  equalInterfaces,
  maximum,
  minimum,
  nilSlice,
  sparseElements,
  zero,
} from './values.js'

export const { fround, imul, max: maximumFloat, min: minimumFloat } = Math
