// Without a listing, a package is what its files lead to by name.
import { kebabCase } from '../../../vdom/text.js'
import { baseNameOf } from './component-file.js'

/** `<main:MyLine>`, `&MyLine{…}` and `new(MyLine)` */
const NAMED_COMPONENT =
  /<\w+:(\p{Lu}[\p{L}\p{Nd}_]*)|[&](\p{Lu}[\p{L}\p{Nd}_]*)\{|\bnew\((\p{Lu}[\p{L}\p{Nd}_]*)\)/gu

/**
 * Gives the names of the files that exist.
 * @param texts Those that have been read, by name.
 * @param others More names to try at once.
 * @param hasSiblings Whether `texts` are files, beside which a `.go` file of the same name may lie.
 */
export async function guessFiles(
  texts: Map<string, string>,
  others: readonly string[],
  read: (name: string) => Promise<string | undefined>,
  hasSiblings: boolean,
): Promise<string[]> {
  const tried = new Set(texts.keys())
  const siblingOf = (name: string): string => `${baseNameOf(name)}.go`

  function namesIn(all: string): string[] {
    return Array.from(all.matchAll(NAMED_COMPONENT))
      .filter(
        ([, tag, ...made]) => tag || !new RegExp(`\\b${made.join('')}\\s+struct\\b`).test(all),
      )
      .map(([, ...names]) => `${kebabCase(names.join(''))}.vugu`)
      .flatMap((name) => [name, siblingOf(name)])
  }

  const first = [...(hasSiblings ? [...texts.keys()].map(siblingOf) : []), ...others]
  for (;;) {
    const wanted = new Set([...first, ...namesIn([...texts.values()].join('\n'))])
    const next = [...wanted].filter((name) => !tried.has(name))
    if (next.length === 0) return [...texts.keys()]
    await Promise.all(
      next.map(async (name) => {
        tried.add(name)
        const text = await read(name)
        if (text !== undefined) texts.set(name, text)
      }),
    )
  }
}
