import { canonical, divisor, type Integer } from '../../../runtime/integers.js'
import { runtimePanic } from '../../../runtime/panics.js'

export { default } from './bits.go'

type Pair = [Integer, Integer]

const lowHalf = (value: bigint): Integer => canonical(BigInt.asUintN(64, value))

export const Len32 = (value: number): number => 32 - Math.clz32(value)

export function Add64(x: Integer, y: Integer, carry: Integer): Pair {
  const sum = BigInt(x) + BigInt(y) + BigInt(carry)
  return [lowHalf(sum), lowHalf(sum >> 64n)]
}

export function Sub64(x: Integer, y: Integer, borrow: Integer): Pair {
  const difference = BigInt(x) - BigInt(y) - BigInt(borrow)
  return [lowHalf(difference), difference < 0n ? 1 : 0]
}

export function Mul64(x: Integer, y: Integer): Pair {
  const product = BigInt(x) * BigInt(y)
  return [lowHalf(product >> 64n), lowHalf(product)]
}

export function Div64(high: Integer, low: Integer, y: Integer): Pair {
  if (divisor(y) <= high) runtimePanic('integer overflow')
  const dividend = (BigInt(high) << 64n) | BigInt(low)
  return [lowHalf(dividend / BigInt(y)), lowHalf(dividend % BigInt(y))]
}
