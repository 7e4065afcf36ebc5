import { transform } from 'sucrase'

/**
 * Turns a TypeScript script into JavaScript, each statement staying on its line.
 * A syntax error is thrown as an Error whose `pos` is the offset in `code`.
 */
export function stripTypes(code: string): string {
  try {
    return transform(code, {
      transforms: ['typescript'],
      // The markup may use an import that the script does not.
      keepUnusedImports: true,
      // A field with only a type has to stay declared, or assigning it would not render.
      disableESTransforms: true,
    }).code
  } catch (thrown) {
    const { message, pos = 0 } = thrown as Error & { pos?: number }
    throw Object.assign(new SyntaxError(message.replace(/ \(\d+:\d+\)$/, '')), { pos })
  }
}
