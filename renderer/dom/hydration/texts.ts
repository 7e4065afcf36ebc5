import { native } from '../browser/native.js'

/** What is expected between two elements that are kept: pieces of text, and nodes to insert. */
export type Run = (string | ChildNode)[]

/**
 * The parser has joined adjacent texts, and made nothing of empty ones. This cuts `texts` as `run`
 * has them, and puts its nodes between. If there is no text to go by, they go before `before`.
 */
export function fitRun(run: Run, texts: Text[], parent: ParentNode, before: Node | null): void {
  const wanted = textIn(run)
  const text = wanted ? texts.shift() : undefined
  let rest = text ?? before
  if (text && text.data !== wanted) text.data = wanted
  else if (wanted && !text) rest = native(parent).insertBefore(new Text(wanted), before)

  for (const item of run) {
    if (typeof item !== 'string') native(parent).insertBefore(item, rest)
    else if (item) {
      const own = rest as Text
      rest = item.length < own.length ? own.splitText(item.length) : own.nextSibling
    }
  }
  for (const spare of texts) spare.remove()
}

export const textIn = (run: Run): string => run.filter((item) => typeof item === 'string').join('')
