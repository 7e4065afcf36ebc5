import type { Site } from '../../interpreter/errors/source-file.js'
import { fault, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { ComponentFile } from './component-file.js'
import type { LoadedFile } from './loaded-file.js'
import { readFile } from './read-file.js'
import { absoluteUrl } from './urls.js'

/** Each file that has been asked for, by URL. A failure is dropped, so that a retry starts afresh. */
export const files = new Map<string, Promise<LoadedFile>>()

/** Fetches and compiles a file, once. `site` is what refers to it. */
export function fileAt(url: string, site?: Site): Promise<LoadedFile> {
  if (files.has(url)) return files.get(url)!
  const file = readFile(url, site).then((source) => {
    const known = source.name === url ? undefined : files.get(source.name)
    if (known) return known
    const compiling = ComponentFile.compile(source, { base: source.name, isFetched: true })
    if (source.name !== url) remember(source.name, compiling)
    return compiling
  })
  return remember(url, file)
}

function remember(url: string, file: Promise<LoadedFile>): Promise<LoadedFile> {
  files.set(url, file)
  file.then(
    ({ urls }) => urls.push(url),
    () => files.get(url) === file && files.delete(url),
  )
  return file
}

/** Drops a file that compiled, but did not run or link, and those that hold its exports. */
export function forget({ urls, importers }: LoadedFile): void {
  for (const url of urls.splice(0)) files.delete(url)
  for (const importer of importers.splice(0)) forget(importer)
}

/** The file of a component in a folder, under the first of its possible names that exists. */
export async function fileInFolder(
  folder: string | undefined,
  names: readonly string[],
  tag: string,
  site: Site,
): Promise<LoadedFile> {
  const urls = names.map((name) => absoluteUrl(`./${name}`, folder, site))
  for (const url of urls) {
    try {
      return await fileAt(url, site)
    } catch (thrown) {
      // Storage buckets answer 403 for what they do not have, and many servers no CORS header.
      const { code } = thrown as VuguError
      const isMissing = code === 'file-not-found' || code === 'index-fallback'
      if (isMissing) continue
      if (url === urls.at(-1) || !/cors-refused|fetch-failed/.test(code)) throw thrown
      return fileAt(urls.at(-1)!, site).catch(() => Promise.reject(thrown))
    }
  }
  const advice = `: ${urls.join(' and ')} ${urls.length > 1 ? 'were' : 'was'} not found. Check the name, or add the file.`
  throw fault('unknown-component', site, tag, advice)
}
