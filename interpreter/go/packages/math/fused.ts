import { scaled, toNumber } from '../../2-check/constants/constant.js'
import { decompose } from '../strconv/format-float.js'

function exactly(x: number): [mantissa: bigint, exponent: number] {
  const [mantissa, exponent] = decompose(Math.abs(x), 64)
  return [x < 0 ? -mantissa : mantissa, exponent]
}

/** x × y + z, rounded once. */
export function FMA(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z
  if (!Number.isFinite(z)) return z
  const [first, second, addend] = [x, y, z].map(exactly)
  const productExponent = first[1] + second[1]
  const least = Math.min(productExponent, addend[1])
  const product = (first[0] * second[0]) << BigInt(productExponent - least)
  const sum = product + (addend[0] << BigInt(addend[1] - least))
  // A sum that is too small for a float keeps its sign.
  return toNumber(scaled(sum, least)) || (sum < 0n ? -0 : 0)
}
