import { Console } from 'node:console'
import { stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadGo } from '../loading/go-bridge.js'
import { readFile } from '../loading/read-file.js'
import { renderToString, type Source } from '../node.js'
import { diskTree, withSlashes } from './go/disk-tree.js'
import { languagesIn } from './go/languages.js'
import { answerLibraryImports } from './library-imports.js'
import { CommandError, UsageError, type Command } from './terminal/command.js'

function parseProps(json: string): Record<string, unknown> {
  let props: unknown
  try {
    props = JSON.parse(json)
  } catch (thrown) {
    throw new UsageError(`--props is not JSON: ${(thrown as Error).message}.`)
  }
  if (typeof props !== 'object' || props === null || Array.isArray(props)) {
    throw new UsageError(`--props takes an object, such as '{"name": "Ada"}'.`)
  }
  return props as Record<string, unknown>
}

/** The loader would take a file with no script for JavaScript, as no Go has led to it. */
async function sourceOf(file: string): Promise<Source> {
  const url = pathToFileURL(file)
  const { go } = await languagesIn(diskTree, withSlashes(dirname(file)))
  if (!go.includes(withSlashes(file))) return url
  const options = { base: url.href, isFetched: true }
  return (await (await loadGo()).templateOf(await readFile(url.href), options)).type
}

export const render: Command = {
  options: ['props'],

  async run([file, ...extra], options) {
    if (!file || extra.length) throw new UsageError('render takes one file.')
    const props = parseProps(options.props ?? '{}')
    const stats = await stat(file).catch(() => undefined)
    if (!stats) throw new CommandError(`${file} does not exist.`)
    if (stats.isDirectory()) throw new CommandError(`${file} is a folder. Name a .vugu file in it.`)

    // What components log must not end up in the page.
    globalThis.console = new Console(process.stderr)
    answerLibraryImports()
    const html = await renderToString(await sourceOf(resolve(file)), { props })
    process.stdout.write(html.endsWith('\n') ? html : `${html}\n`)
    return 0
  },
}
