import { Code } from '../../1-read/code.js'

/** Sets written code in generated code. A position in a generated part maps to the nearest written one. */
export function js(strings: TemplateStringsArray, ...parts: (Code | string)[]): Code {
  let text = strings[0]
  const placed: [number, Code][] = []
  parts.forEach((part, index) => {
    if (part instanceof Code) placed.push([text.length, part])
    // The line break ends a trailing comment.
    text += (part instanceof Code ? `${part.text}\n` : part) + strings[index + 1]
  })
  return new Code(text, (index) => {
    const [start, code] = placed.findLast(([start]) => start <= index) ?? placed[0]
    return index < start ? code.site : code.at(Math.min(index - start, code.text.length))
  })
}
