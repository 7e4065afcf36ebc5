// Go lets groups share a name, and re2js does not. So it is shown a mark after each repeated one.

/** The start of a named group, or a part of a pattern in which that would be plain text. */
const PART = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\(\?P?<(\w+)(?=>)/gs

export function markRepeatedNames(pattern: string): string {
  const names = new Set<string>()
  return pattern.replace(PART, (part, name: string | undefined, place: number) =>
    name && names.size === names.add(name).size ? `${part}__repeated${place}` : part,
  )
}

export const withoutMarks = (text: string): string => text.replace(/__repeated\d+/g, '')
