import { parseSource } from '../../../interpreter/1-read/parse.js'
import { splitSections } from '../../../interpreter/1-read/sections.js'
import type { SourceFile } from '../../../interpreter/errors/source-file.js'
import { snippetOf } from '../../../interpreter/go/1-parse/parse.js'
import type { Snippet } from '../../../interpreter/go/1-parse/scanner.js'
import {
  isGoScript,
  readScripts,
} from '../../../interpreter/javascript/1-parse/component-script.js'
import { interpolationEnds } from '../../../interpreter/javascript/1-parse/interpolation.js'
import { unlessFaulty } from './go-code.js'

interface ComponentScripts {
  readonly hasJavaScript: boolean
  readonly go: readonly Snippet[]
}

function parsedScripts(source: SourceFile): ComponentScripts {
  const { assets } = splitSections(parseSource(source, interpolationEnds).children)
  const { scripts } = readScripts(assets, source, {})
  return {
    hasJavaScript: !scripts.every(isGoScript),
    go: scripts
      .filter(isGoScript)
      .map(({ children: [code], end }) => snippetOf(source, code?.start ?? end, code?.end ?? end)),
  }
}

/** A file that does not parse keeps its language, so that its page runs again once it is mended. */
function guessedScripts(source: SourceFile): ComponentScripts {
  const scripts = source.text.matchAll(/(application\/x-go[^>]*>)[^]*?(?=<\/script|$)/gi)
  return {
    hasJavaScript: /\bexport\s+default\b/.test(source.text),
    go: [...scripts].map(({ 0: whole, 1: tag, index }) =>
      snippetOf(source, index + tag.length, index + whole.length),
    ),
  }
}

/** The component code of a `.vugu` file. */
export const scriptsOf = (source: SourceFile): ComponentScripts =>
  unlessFaulty(() => parsedScripts(source)) ?? guessedScripts(source)
