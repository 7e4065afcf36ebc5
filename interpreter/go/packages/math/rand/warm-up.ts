// Go's seeded generator starts from the state that it reaches after 7.8e12 steps. Each step adds
// two earlier words, so that state follows from x ** 7.8e12 modulo x ** 607 - x ** 334 - 1.
import { sliceOver, type Slice } from '../../../runtime/slices.js'

const LENGTH = 607
const LAG = 334
const STEPS = 7.8e12

/** Hexadecimal digits that hold a sum of 607 products of two words. */
const SLOT = 36

/** The product of two polynomials, by one multiplication of integers that hold them side by side. */
function multiply(a: BigUint64Array, b: BigUint64Array): BigUint64Array {
  const packed = (words: BigUint64Array): bigint =>
    BigInt(
      `0x${Array.from(words, (word) => word.toString(16).padStart(SLOT, '0'))
        .reverse()
        .join('')}`,
    )
  const count = a.length + b.length
  const digits = (packed(a) * packed(b)).toString(16).padStart(count * SLOT, '0')
  return new BigUint64Array(count).map((_, index) => {
    const end = (count - index) * SLOT
    return BigInt(`0x${digits.slice(end - 16, end)}`)
  })
}

function powerOfX(exponent: number): BigUint64Array {
  let power: BigUint64Array = BigUint64Array.of(1n)
  for (const bit of exponent.toString(2)) {
    const square = multiply(power, power)
    if (bit === '1') square.copyWithin(1, 0).fill(0n, 0, 1)
    for (let degree = square.length - 1; degree >= LENGTH; degree--) {
      square[degree - LENGTH] += square[degree]
      square[degree - LENGTH + LAG] += square[degree]
    }
    power = square.subarray(0, LENGTH)
  }
  return power
}

/** Where the generator keeps the word of that age, counted from the oldest at the start. */
const slotOf = (age: number): number => (LAG + LENGTH - 1 - (age % LENGTH)) % LENGTH

/** Takes and gives a state as pairs of a low and a high half. */
export function warmedUp(state: Slice<Uint32Array>): Slice<Uint32Array> {
  const words = new BigUint64Array(state.array.slice().buffer)
  const sequence = new BigUint64Array(2 * LENGTH)
  for (let age = 0; age < sequence.length; age++) {
    sequence[age] =
      age < LENGTH ? words[slotOf(age)] : sequence[age - LENGTH] + sequence[age - LENGTH + LAG]
  }
  const sums = multiply(powerOfX(STEPS).reverse(), sequence)
  for (let age = 0; age < LENGTH; age++) words[slotOf(STEPS + age)] = sums[LENGTH - 1 + age]
  return sliceOver(new Uint32Array(words.buffer))
}
