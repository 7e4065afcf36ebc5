import type { BuildResults } from '../../../../interpreter/3-run/components/build-out.js'
import { toHTML } from '../../../../renderer/static/2-write/to-html.js'
import { compileSource } from '../../../loading/compile.js'
import { loadGo } from '../../../loading/go-bridge.js'
import { platform } from '../../../loading/platform.js'
import { register } from '../../../page/register.js'
import { tagForFile } from '../../../page/scan.js'
import { renderSettled } from '../../../static/render-to-string.js'
import type { RenderJob, Rendering } from './jobs.js'
import type { SiteOnDisk } from './site-on-disk.js'

type Write = (results: BuildResults) => string[]

/** Runs `main` as far as its first render, which is the one that a browser has to match. */
async function renderMain(folderUrl: string, write: Write): Promise<Rendering> {
  const loader = await loadGo()
  return new Promise((resolve, reject) => {
    platform.report = reject
    platform.openRenderer = (selector) => ({
      serve() {},
      render: (results) => resolve({ html: write(results), selector }),
      eventWait: () => new Promise(() => {}),
    })
    // On a disk, a folder can be listed.
    const noListing = Promise.resolve(Response.error())
    loader.runMain(folderUrl.replace(/\/$/, ''), noListing, false).catch(reject)
  })
}

export async function renderPage(job: RenderJob, disk: SiteOnDisk): Promise<Rendering[]> {
  const write: Write = ({ pass }) => job.bases.map((base) => toHTML(pass, disk.fileUrl(base)))
  const inline = { base: disk.fileUrl(job.base), anyCase: true }
  const registering = job.tags.map((each) =>
    'url' in each
      ? register(each.tag ?? tagForFile(each.url), disk.fileUrl(each.url))
      : register(each.tag, compileSource(each.text, `${each.tag}.vugu`, inline)),
  )
  await Promise.all(registering)

  const renderings: Rendering[] = []
  for (const url of job.mounts) {
    renderings.push({ html: await renderSettled(disk.fileUrl(url), undefined, write) })
  }
  if (job.main) renderings.push(await renderMain(disk.fileUrl(job.main), write))
  return renderings
}
