import { hideFaultsIn } from '../app/error-panel.js'
import { liveEnvs } from '../app/js-renderer.js'
import { ComponentFile } from '../loading/component-file.js'
import { fileAt, files } from '../loading/files.js'
import { link } from '../loading/link.js'
import { showUntilRetried, takeFailures } from './retries.js'

async function replace(url: string): Promise<void> {
  const known = files.get(url)
  const old = await known?.catch(() => {})
  files.delete(url)
  if (!old?.isLinked) return
  if (!(old instanceof ComponentFile) || old.template.code.script.sharesVariables)
    return location.reload()
  try {
    const file = await fileAt(url)
    await link(file)
    old.template.successor = file.template
    for (const env of liveEnvs) env.refresh()
  } catch (thrown) {
    files.set(url, known!)
    showUntilRetried(thrown, () => replace(url), url)
  }
}

let queue: Promise<unknown> = Promise.resolve()

/** Swaps in the new version of a file that the development server says was saved. */
export function reloadFile(url: string): void {
  queue = queue.then(async () => {
    const failures = takeFailures().filter(({ subject }) => subject !== url)
    hideFaultsIn(url)
    await replace(url)
    await Promise.allSettled(failures.map(({ retry }) => retry()))
  })
}
