import { currentScheduler } from '../../runtime/goroutines.js'
import type { GoMap } from '../../runtime/maps.js'
import { ProgramExit } from '../../runtime/panics.js'
import { sliceOver, type Slice } from '../../runtime/slices.js'
import { fromUnicode } from '../../runtime/strings.js'

export { default } from './os.go'
export * from './streams.js'

export function Exit(code: number): never {
  throw new ProgramExit(code)
}

export const hostArguments = (): Slice =>
  sliceOver((currentScheduler().host.args ?? ['js']).map(fromUnicode))

export function hostEnvironment(): GoMap {
  const entries = Object.entries(currentScheduler().host.environment ?? {})
  return new Map(entries.map(([name, value = '']) => [fromUnicode(name), fromUnicode(value)]))
}
