/** `counted(2, 'value')` is "2 values". */
export const counted = (count: number, noun: string): string =>
  `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`

/** The declarations that a cycle passes. */
export const through = (names: readonly string[]): string =>
  names.length ? `, through ${names.slice(0, 8).join(', ')}` : ''
