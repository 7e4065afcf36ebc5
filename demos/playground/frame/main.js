// Runs inside the preview, bundled as ../../vendor/frame.js. The sandbox has no origin, and so may
// read nothing from the server: the playground sends the library and the files in a message.
import { redirectAssets } from './assets.js'
import { listen, tell } from './channel.js'
import { watchDialogs } from './dialogs.js'
import { withholdFocus } from './focus.js'
import { runMain } from './go-main.js'
import { installGoPackages } from './go-packages.js'
import { FrameHistory } from './history.js'
import { followLinks } from './links.js'
import { installLoopGuard } from './loop-guard.js'
import { showPage } from './page.js'
import { watchProblems } from './problems.js'
import { ProjectFolder } from './project-folder.js'
import { answerPings } from './pulse.js'
import { installStorage } from './storage.js'

function prepare({ files, folder: url, library, storages, trail }) {
  const folder = new ProjectFolder(url, files)
  folder.serve(library)
  redirectAssets(folder)
  installGoPackages()

  for (const [name, items] of Object.entries(storages)) {
    installStorage(name, items, (items) => tell('stored', { name, items }))
  }

  const history = new FrameHistory(trail, (trail) => tell('moved', trail))
  listen('go', ({ steps }) => history.go(steps))
  listen('visit', ({ hash }) => history.visit(hash))
  followLinks(folder, history)
  withholdFocus()

  const clock = watchDialogs()
  installLoopGuard(clock, (index) => tell('looped', { index }))
  answerPings(clock)
}

listen('start', async (start) => {
  const report = watchProblems(start.folder)
  try {
    prepare(start)
    const { apps, mains } = await showPage(start.page, report)
    const { mount, scan } = await import(start.library[0].specifier)
    const outcomes = await Promise.all([
      ...apps.map(({ root, target }) => mount(root, target, { onError: report })),
      ...mains.map((link) => runMain(link, scan)),
    ])
    tell('settled', { hasRendered: outcomes.every(Boolean) })
  } catch (error) {
    report(error)
    tell('settled', { hasRendered: false })
  }
})
