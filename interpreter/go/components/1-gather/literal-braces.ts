// Vugu has no `{{ }}`, so its apps may show braces as text: a piece of a template, say, or of Go.
import type { ParsedInterpolation, ParsedNode } from '../../../1-read/nodes.js'
import { KEYWORDS } from '../../1-parse/tokens.js'
import { likelyNameOf } from '../../2-check/imports.js'
import { UNIVERSE } from '../../2-check/types/universe.js'
import type { ComponentFile } from './component-file.js'
import { bareCode } from './evidence.js'
import type { VuguPackage } from './read-package.js'

const NAMES = /(?<![.\p{L}\p{Nd}_$#])[\p{L}_][\p{L}\p{Nd}_]*/gu

function declaredIn(node: ParsedNode): string[] {
  if (node.type !== 'element') return []
  const heads = node.attributes.filter(({ name }) => /^vg-(for|if|else-if|var)/.test(name))
  return [
    ...heads.flatMap(({ value }) => value.match(NAMES) ?? []),
    ...node.children.flatMap(declaredIn),
  ]
}

/** Gives the test of whether braces in a file are meant as code: they begin with a name that it can see. */
export function codeTestFor(
  { markup, code }: ComponentFile,
  { files }: VuguPackage,
): (node: ParsedInterpolation) => boolean {
  let names: Set<string> | undefined
  const visible = (): Set<string> =>
    new Set([
      ...['c', 'comp', 'data', 'key', 'value', ...UNIVERSE.keys()],
      ...markup.flatMap(declaredIn),
      ...code.imports.map(likelyNameOf),
      ...files
        .flatMap(({ declarations }) => declarations)
        .flatMap((each) => ('name' in each ? [each.name] : each.names).map(({ name }) => name)),
    ])
  return ({ value }) => {
    const bare = bareCode(value)
    const first = bare.match(NAMES)?.find((name) => !/^(map|func|struct|interface)$/.test(name))
    if (first === undefined)
      return value.trim() !== '' && /^[\s\d+\-*/()]*$/.test(bare.replace(/\d\.\d/g, ''))
    return !KEYWORDS.has(first) && (names ??= visible()).has(first)
  }
}
