export { default } from './random.go'

export const Fraction = (): number => Math.random()

export const Word = (): number => (Math.random() * 2 ** 32) >>> 0
