/**
 * How a browser's parser reads what is written at some place. Only in `html` is the content of a
 * `<style>` or `<script>` raw text. Anywhere else it must be escaped, or data could open a tag.
 */
export type ParserContext = 'html' | 'svg' | 'other'

const WITHOUT_RAW_TEXT = /^(math|select|textarea|title|iframe|xmp|noembed|noframes)$/

export function contextInside(name: string, context: ParserContext): ParserContext {
  if (context === 'other' || WITHOUT_RAW_TEXT.test(name)) return 'other'
  if (name === 'svg') return 'svg'
  return name === 'foreignObject' ? 'html' : context
}
