// The parts of css-tree that are used here. No published declarations cover these two entries.

declare module 'css-tree/tokenizer' {
  export function tokenize(
    source: string,
    onToken: (type: number, start: number, end: number) => void,
  ): void

  export const AtKeyword: number
  export const BadString: number
  export const BadUrl: number
  export const CDC: number
  export const CDO: number
  export const Comment: number
  export const Function: number
  export const Hash: number
  export const Ident: number
  export const String: number
  export const Url: number
  export const WhiteSpace: number
}

declare module 'css-tree/utils' {
  export const string: {
    /** Takes off the quotes, if there are any, and reads the escapes. */
    decode(text: string): string
  }
}
