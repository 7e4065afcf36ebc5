import { faultFrom, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { liveEnvs } from '../js-renderer.js'
import { fileAt, files } from '../loading/files.js'
import { link } from '../loading/link.js'
import { hideFault, hideFaultsIn, showFault } from './error-panel.js'

/** What failed, and may work after the next edit. */
const retries = new Map<VuguError, () => Promise<unknown>>()

export function retryOnChange(error: VuguError, retry: () => Promise<unknown>): void {
  retries.set(error, retry)
}

async function replace(url: string): Promise<void> {
  const known = files.get(url)
  const old = await known?.catch(() => {})
  if (!old?.isLinked) return
  files.delete(url)
  try {
    const file = await fileAt(url)
    await link(file)
    old.template.successor = file.template
  } catch (thrown) {
    const error = faultFrom(thrown, 'script-threw', undefined)
    files.set(url, known!)
    showFault(error)
    retryOnChange(error, () => replace(url))
    return
  }
  for (const env of liveEnvs) env.refresh()
}

let queue: Promise<unknown> = Promise.resolve()

/** Swaps in the new version of a file that the development server says was saved. */
export function reloadFile(url: string): void {
  queue = queue.then(async () => {
    const failed = [...retries]
    retries.clear()
    hideFaultsIn(url)
    for (const [error] of failed) hideFault(error)
    if (!failed.some(([error]) => error.file === url && files.has(url))) await replace(url)
    for (const [, retry] of failed) await retry().catch(() => {})
  })
}
