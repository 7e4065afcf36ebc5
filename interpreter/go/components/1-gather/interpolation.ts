const BRACE_OR_TEXT = /[{}]|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|`[^`]*`|<\/[a-z]/gi

/** Gives the offset of the `}}` that ends the Go beginning at an offset of `text`, or -1. */
export function interpolationEnds(text: string): (start: number) => number {
  return (start) => {
    let depth = 0
    BRACE_OR_TEXT.lastIndex = start
    for (let found; (found = BRACE_OR_TEXT.exec(text)) && found[0][0] !== '<';) {
      if (found[0] === '{') depth++
      if (found[0] !== '}' || depth-- > 0) continue
      if (text[found.index + 1] === '}') return found.index
      break
    }
    // Broken code is reported when it is parsed, unless it has run on into markup.
    const first = text.indexOf('}}', start)
    return first < 0 || /{{|<\/[a-z]/i.test(text.slice(start, first)) ? -1 : first
  }
}
