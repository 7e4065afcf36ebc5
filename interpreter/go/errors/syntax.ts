function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code)
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  return /[\p{C}\p{Z}]/u.test(character)
    ? `The invisible character ${number}`
    : `The character ${character}`
}

function adviseCharacter(code: number): string {
  if (code === 0x3f) return 'Go has no ? : operator. Use an if.'
  return code >= 0x2018 && code <= 0x201f ? 'Use straight quotes.' : 'Remove it.'
}

/** The faults of the text, and of what lies beyond this translator. */
export const syntaxFaults = {
  'go-syntax-error': (found: string, wanted: string) => `Expected ${wanted}, but found ${found}.`,
  'go-bad-character': (code: number) =>
    `${describeCharacter(code)} has no meaning here. ${adviseCharacter(code)}`,

  'go-bad-number': (written: string) =>
    `${written} is not a number. ${/^0\d+$/.test(written) ? 'A leading 0 makes it octal: remove that.' : 'Write one like 42, 1_000, 0xff or 1.5e3.'}`,
  'go-bad-escape': (escape: string) =>
    `${escape} is not an escape here. Write \\\\ for a backslash, or use a raw string in backquotes.`,
  'go-bad-rune': () => 'Single quotes hold exactly one character. Put a string in double quotes.',
  'go-unclosed': (start: string, end: string) => `This ${start} is never closed. Add ${end}.`,
  'go-missing-comma': (close: string) =>
    `A list that goes on in the next line needs a comma here, also before its ${close}. Add one.`,
  'go-misplaced': (what: string, place: string) => `${what} belongs ${place}.`,
  'go-foreign-syntax': (found: string, instead: string) => `Go has no ${found}. Write ${instead}.`,
  'go-brackets-after-type': (name: string) =>
    `The brackets of a slice come first. Write []${name}.`,
  'go-mixed-parameters': () => 'Either every parameter has a name and a type, or none has a name.',
  'go-receiver-count': () => 'A method has exactly one receiver, as in func (c *Counter) Add().',
  'go-bad-import-path': () =>
    'This is no import path. Write one like "fmt" or "example.com/app/ui".',
  'go-statement-as-condition': (isAssignment: boolean) =>
    `This is a statement, where a condition belongs${isAssignment ? '; did you mean ==?' : '. Add ; and the condition.'}`,
  'go-unsupported': (what: string) => `${what} is not supported here. See docs/go.md for what is.`,
  'go-limit': (limit: string) => `${limit}, and this goes past that.`,
}
