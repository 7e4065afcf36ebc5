import * as Type from 'css-tree/tokenizer'
import { readTokens, type Token } from '../../vdom/css/tokens.js'
import {
  isCombinator,
  printSelector,
  selectorsOf,
  trimmed,
  type Escape,
  type Part,
  type Selector,
} from './selectors.js'

const written = (text: string): Selector =>
  readTokens(text).top.map((token) => ({ prefix: '', token }))

/** The escape that a pseudo-class or a pseudo-element is. `::slotted()` is the browser's own. */
export function escapeOf({ prefix, token }: Part): Escape | undefined {
  const match = /^(?::|::?v-)(deep|slotted|global)$/.exec(prefix + token.name)
  return match?.[1] as Escape | undefined
}

/** Whether `>>>` or `/deep/` starts here. Each is three tokens. */
function isDeepCombinator(selector: Selector, index: number): boolean {
  const texts = selector.slice(index, index + 3).map(({ token }) => token.text)
  return /^(>>>|\/deep\/)$/i.test(texts.join(''))
}

const reaching = (parts: Selector, reach?: Escape): Selector =>
  parts.map((part) => ({ ...part, reach: part.reach ?? reach }))

/** What comes before `:deep()`. The rest is inside an element of the file, even if none is named. */
function holderIn(before: Selector, isNested: boolean): Selector {
  if (isNested) return trimmed(before).length ? before : written('&')
  const isAnchored = before.some((part) => !isCombinator(part) && part.reach !== 'global')
  return isAnchored ? before : [...before, ...written(' *')]
}

/** Takes the escapes out of a selector, and marks the parts that they held. A list in one gives several. */
function withoutEscapes(selector: Selector, isNested: boolean): Selector[] {
  const index = selector.findIndex((part, at) => escapeOf(part) ?? isDeepCombinator(selector, at))
  if (index < 0) return [trimmed(selector)]
  const { token, reach: outer } = selector[index]
  const named = escapeOf(selector[index])
  const escape = named ?? 'deep'
  const before = selector.slice(0, index)
  const after = selector.slice(index + (named ? 1 : 3))

  return selectorsOf(token.children).flatMap((argument) => {
    let parts: Selector
    if (escape === 'deep') {
      const holder = holderIn(before, isNested)
      const inside = [...written(' '), ...argument, ...after]
      // With nothing after it, it is for nested rules. A part that changes nothing tells them so.
      parts = trimmed(inside).length
        ? [...holder, ...reaching(inside, escape)]
        : [...trimmed(holder), ...reaching(written(':where(*)'), escape)]
    } else {
      // A type selector cannot follow the rest of its compound.
      const needsWrapping =
        index > 0 && !isCombinator(before[index - 1]) && argument[0]?.token.type === Type.Ident
      const inside = needsWrapping
        ? selectorsOf(readTokens(`:is(${printSelector(argument)})`).top)[0]
        : argument
      parts = [
        ...before,
        ...reaching(inside, outer ?? escape),
        ...reaching(after, escape === 'slotted' ? 'deep' : outer),
      ]
    }
    return withoutEscapes(parts, isNested)
  })
}

/** The selectors of a style rule, with their escapes taken out. */
export function ruleSelectors(prelude: readonly Token[], isNested: boolean): Selector[] {
  return selectorsOf(prelude).flatMap((selector) => withoutEscapes(selector, isNested))
}
