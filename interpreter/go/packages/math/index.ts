import { canonical, type Integer } from '../../runtime/integers.js'
import bessel from './bessel.go'
import math from './math.go'
import special from './special.go'

export default [math, special, bessel]

export const { abs: Abs, acos: Acos, acosh: Acosh, asin: Asin, asinh: Asinh, atan: Atan } = Math
export const { atan2: Atan2, atanh: Atanh, cbrt: Cbrt, ceil: Ceil, cos: Cos, cosh: Cosh } = Math
export const { exp: Exp, expm1: Expm1, floor: Floor, hypot: Hypot, log: Log, log10: Log10 } = Math
export const { log1p: Log1p, log2: Log2, sin: Sin, sinh: Sinh, sqrt: Sqrt, tan: Tan } = Math
export const { tanh: Tanh, trunc: Trunc } = Math

const notANumber = (): number => NaN
export { notANumber as NaN }

export const Inf = (sign: Integer): number => (sign >= 0 ? Infinity : -Infinity)
export const Signbit = (x: number): boolean => x < 0 || Object.is(x, -0)
export const Mod = (x: number, y: number): number => x % y

export function Pow10(exponent: Integer): number {
  return Number(`1e${exponent}`)
}

/** Engines differ in `**`. Squaring, as Go does it, is exact wherever the result can be. */
export function Pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1
  if (!Number.isInteger(y) || Math.abs(y) > 1024) return x ** y
  let product = 1
  for (let rest = Math.abs(y), square = x; rest > 0; rest >>= 1, square *= square) {
    if (rest & 1) product *= square
  }
  if (y >= 0) return product
  return Math.abs(product) === Infinity || Math.abs(product) < 2 ** -1022 ? x ** y : 1 / product
}

const view = new DataView(new ArrayBuffer(8))

export function Float32bits(x: number): number {
  view.setFloat32(0, x)
  return view.getUint32(0)
}

export function Float32frombits(bits: number): number {
  view.setUint32(0, bits)
  return view.getFloat32(0)
}

export function Float64bits(x: number): Integer {
  view.setFloat64(0, x)
  return canonical(view.getBigUint64(0))
}

export function Float64frombits(bits: Integer): number {
  view.setBigUint64(0, BigInt(bits))
  return view.getFloat64(0)
}

export { FMA } from './fused.js'
