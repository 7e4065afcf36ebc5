// The process that does one job for `vugu dist`.
import { register } from 'node:module'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import type { CompileError } from '../../../../interpreter/go/index.js'
import { loadGo } from '../../../loading/go-bridge.js'
import '../../../node.js'
import type { StaticPage } from '../../../router/host/site.js'
import { CommandError } from '../../terminal/command.js'
import { describeFailure } from '../../terminal/report.js'
import { ANY_BASE, urlOf } from '../web/site-urls.js'
import { actAsPage } from './as-in-page.js'
import type { CheckJob, Job, Outcome, Rendering } from './jobs.js'
import { IMPORTED, LIBRARY_URL, PageImports } from './page-imports.js'
import { renderPage } from './render-page.js'
import type { SiteOnDisk } from './site-on-disk.js'

/** What `importJson` of interpreter/go/components/4-run/crossing.ts is built into. */
const CROSSING_URL = `${LIBRARY_URL}go/shared-json.js`

const importedSoFar = async (): Promise<string[]> => (await import(IMPORTED)).default

const goPackagesAmong = (urls: string[]): string[] =>
  urls
    .filter((url) => url.startsWith(`${LIBRARY_URL}go/`))
    .map((url) => url.slice(LIBRARY_URL.length))

async function checkGo({ folder, names, templates }: CheckJob, disk: SiteOnDisk): Promise<void> {
  const loader = await loadGo()
  const url = disk.fileUrl(urlOf(`${folder}/`)).slice(0, -1)
  // Those are for `vugu check` to tell.
  const onWarning = (): void => {}
  if (!templates) return void (await loader.check(url, names, onWarning))
  const given = templates.map(
    ({ tag, name, text }) => [`${tag}.vugu`, new SourceFile(name, text)] as const,
  )
  await loader.checkInline(url, new Map(given), onWarning)
}

async function work(job: Job): Promise<Outcome> {
  const { base, importMaps } =
    job.kind === 'render' ? job : { base: urlOf('/').href, importMaps: [] }
  const data = { root: process.argv[2], base, importMaps }
  register('./cli-page-imports.js', import.meta.url, { data })
  const imports = new PageImports(data)
  const components = actAsPage(imports, new URL(base))

  let isRouted = false
  let renderings: Rendering[] = []
  if (job.kind === 'check') await checkGo(job, imports.disk)
  else {
    const vuguStaticPage: StaticPage = {
      base: ANY_BASE,
      takePath() {
        isRouted = true
        return urlOf(job.path).pathname
      },
    }
    Object.assign(globalThis, { vuguStaticPage })
    renderings = await renderPage(job, imports.disk)
  }

  const modules = await importedSoFar()
  if (job.kind === 'check') await import(CROSSING_URL)
  const later = (await importedSoFar()).filter((url) => !modules.includes(url))
  return {
    faults: [],
    renderings,
    isRouted,
    loaded: [...components, ...modules]
      .filter((url) => imports.isOfSite(url))
      .map((url) => imports.disk.siteUrl(url).href),
    goPackages: goPackagesAmong(modules),
    crossingPackages: goPackagesAmong(later),
  }
}

/** It exits whatever timers the app has left behind. */
const finish = (outcome: Outcome): unknown => process.send!(outcome, () => process.exit())

function fail(thrown: unknown): void {
  const faults = [thrown, ...((thrown as CompileError)?.others ?? [])].map(describeFailure)
  finish({
    faults,
    renderings: [],
    isRouted: false,
    loaded: [],
    goPackages: [],
    crossingPackages: [],
  })
}

process.once('message', (job: Job) => {
  process.once('uncaughtException', fail)
  process.once('beforeExit', () =>
    fail(
      new CommandError('The app waits for something that never comes, or ends without a render.'),
    ),
  )
  work(job).then(finish, fail)
})
