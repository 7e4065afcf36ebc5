/** Faults of a program as a whole, which no one package shows. */
export const programFaults = {
  'go-no-files': (path: string) => `${path} has no Go files that are built for js/wasm.`,
  'go-bad-encoding': () => 'The file is not UTF-8 here, which Go must be. Save it as UTF-8.',
  'go-no-main': () => 'Only a package main with a function main can be run.',
  'go-import-cycle': (paths: string[]) =>
    `These packages import each other: ${paths.join(' → ')}. Move what they share to another.`,
  'go-misplaced-embed': () =>
    '//go:embed belongs above a variable with no value: an embed.FS, or a string or []byte for one file.',
  'go-embed-matches-nothing': (pattern: string) => `No file matches ${pattern}. Check its name.`,
}
