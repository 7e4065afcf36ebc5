// A 64-bit integer is a number while it is a safe integer, and a BigInt only beyond. Each value has
// one form, so `===`, `<` and the keys of a Map need no help. Adding 0 turns -0 into 0.
import { runtimePanic } from './panics.js'

export type Integer = number | bigint

const SAFE = 9007199254740991
const WORD = 4294967296

export const canonical = (value: bigint): Integer =>
  value <= 9007199254740991n && value >= -9007199254740991n ? Number(value) : value

const big = (value: Integer): bigint => (typeof value === 'bigint' ? value : BigInt(value))

const signed = (value: bigint): Integer => canonical(BigInt.asIntN(64, value))

function unsigned(value: bigint): Integer {
  const wrapped = BigInt.asUintN(64, value)
  return wrapped > 9007199254740991n ? wrapped : Number(wrapped)
}

export function add(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right
    if (sum <= SAFE && sum >= -SAFE) return sum
  }
  return signed(big(left) + big(right))
}

export function addUnsigned(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && left + right <= SAFE) {
    return left + right
  }
  return unsigned(big(left) + big(right))
}

export function subtract(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right
    if (difference <= SAFE && difference >= -SAFE) return difference
  }
  return signed(big(left) - big(right))
}

export function subtractUnsigned(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && left >= right) return left - right
  return unsigned(big(left) - big(right))
}

export function multiply(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right
    if (product <= SAFE && product >= -SAFE) return product + 0
  }
  return signed(big(left) * big(right))
}

export function multiplyUnsigned(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && left * right <= SAFE) {
    return left * right
  }
  return unsigned(big(left) * big(right))
}

export function divisor<Value extends Integer>(value: Value): Value {
  return value === 0 ? runtimePanic('integer divide by zero') : value
}

export function divide(left: Integer, right: Integer): Integer {
  divisor(right)
  if (typeof left === 'number' && typeof right === 'number') return Math.trunc(left / right) + 0
  // Only the least integer overflows, when it is divided by -1.
  return right === -1 ? subtract(0, left) : canonical(big(left) / big(right))
}

export function remainder(left: Integer, right: Integer): Integer {
  divisor(right)
  if (typeof left !== 'number' || typeof right !== 'number') {
    return canonical(big(left) % big(right))
  }
  if ((left | 0) === left && (right | 0) === right) return (left % right) | 0
  // The engine's `%` on doubles is a slow call. The quotient of safe integers truncates exactly.
  return left - Math.trunc(left / right) * right
}

const high = (value: number): number => Math.floor(value / WORD)

/** Bitwise operators keep to 54 bits with a sign, of which only the least value is not safe. */
function join(upper: number, lower: number): Integer {
  const value = upper * WORD + (lower >>> 0)
  return value < -SAFE ? BigInt(value) : value
}

export function and(left: Integer, right: Integer): Integer {
  if (typeof left !== 'number' || typeof right !== 'number') {
    return canonical(big(left) & big(right))
  }
  if ((left | 0) === left && (right | 0) === right) return left & right
  return join(high(left) & high(right), left & right)
}

export function or(left: Integer, right: Integer): Integer {
  if (typeof left !== 'number' || typeof right !== 'number') {
    return canonical(big(left) | big(right))
  }
  if ((left | 0) === left && (right | 0) === right) return left | right
  return join(high(left) | high(right), left | right)
}

export function xor(left: Integer, right: Integer): Integer {
  if (typeof left !== 'number' || typeof right !== 'number') {
    return canonical(big(left) ^ big(right))
  }
  if ((left | 0) === left && (right | 0) === right) return left ^ right
  return join(high(left) ^ high(right), left ^ right)
}

export const andNot = (left: Integer, right: Integer): Integer => xor(left, and(left, right))

/** The count of a shift, of which all from 64 on act alike. */
export function shiftCount(count: Integer): number {
  if (count < 0) runtimePanic('negative shift amount')
  return count < 64 ? (count as number) : 64
}

const POWERS_OF_TWO = Float64Array.from({ length: 65 }, (_, exponent) => 2 ** exponent)
const BIG_COUNTS = Array.from({ length: 65 }, (_, count) => BigInt(count))

export function shiftLeft(value: Integer, count: number): Integer {
  if (typeof value === 'number') {
    const shifted = value * POWERS_OF_TWO[count]
    if (shifted <= SAFE && shifted >= -SAFE) return shifted
  }
  return signed(big(value) << BIG_COUNTS[count])
}

export function shiftLeftUnsigned(value: Integer, count: number): Integer {
  if (typeof value === 'number') {
    const shifted = value * POWERS_OF_TWO[count]
    if (shifted <= SAFE) return shifted
  }
  return unsigned(big(value) << BIG_COUNTS[count])
}

export function shiftRight(value: Integer, count: number): Integer {
  if (typeof value !== 'number') return canonical(value >> BIG_COUNTS[count])
  if ((value | 0) === value) return shiftRight32(value, count)
  return Math.floor(value / POWERS_OF_TWO[count])
}

// JavaScript's own shifts take their count modulo 32.
export const shiftLeft32 = (value: number, count: number): number =>
  count < 32 ? value << count : 0

export const shiftRight32 = (value: number, count: number): number =>
  value >> (count < 32 ? count : 31)

export const shiftRightUnsigned32 = (value: number, count: number): number =>
  count < 32 ? value >>> count : 0

export const toSigned = (value: Integer): Integer =>
  typeof value === 'number' ? value : signed(value)

export const toUnsigned = (value: Integer): Integer =>
  value >= 0 ? value : unsigned(BigInt(value))

/** A number that has the same lowest 32 bits. */
export const lowBits = (value: Integer): number =>
  typeof value === 'number' ? value : Number(BigInt.asIntN(32, value))

export const toFloat = (value: Integer): number =>
  typeof value === 'number' ? value : Number(value)

export function toFloat32(value: Integer): number {
  if (typeof value === 'number') return Math.fround(value)
  // A sticky bit stands for all that a double would drop, so that the value is rounded only once.
  return Math.fround(Number(value & 0xfffn ? (value & ~0xfffn) | 0x800n : value))
}

/** Go leaves the result open where the float is out of range. This is what amd64 gives. */
export function truncate(value: number): Integer {
  if (value <= SAFE && value >= -SAFE) return Math.trunc(value) + 0
  return Math.abs(value) < 2 ** 63 ? BigInt(value) : -(2n ** 63n)
}

export const truncateUnsigned = (value: number): Integer =>
  value > SAFE && value < 2 ** 64 ? BigInt(value) : toUnsigned(truncate(value))
