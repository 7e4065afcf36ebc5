import type { Edit } from '../../../../interpreter/edits.js'
import type { VuguError } from '../../../../interpreter/errors/vugu-error.js'
import { nearestPages } from '../1-gather/find-pages.js'
import type { GatheredSite, Output } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import { rootOf, type Page } from '../1-gather/page.js'
import type { Outcome, RenderJob } from '../process/jobs.js'
import { runJob } from '../process/run-job.js'
import { deployFault } from '../web/findings.js'
import type { HtmlElement } from '../web/html.js'
import { isOnSite, urlOf } from '../web/site-urls.js'
import { insertion, tagOf } from '../web/tags.js'
import { findElement } from './find-element.js'
import { charsetOf, pageText } from './page-text.js'
import { baseAt, PageUrls } from './page-urls.js'
import { fitted, isWholePage, wholePage } from './rendered-html.js'

/** A path to pre-render, and the page that answers for it. */
export interface Target {
  readonly path: string
  readonly needs: PageNeeds
  /** The files to write. If the path is a route, they are not the page's own. */
  readonly files: readonly string[]
}

const refusal = (
  path: string,
  page: Page | undefined,
  reason: string,
  at?: HtmlElement,
): VuguError =>
  deployFault(
    'cannot-prerender',
    page?.from.isMade ? undefined : page?.html.source.at(at?.start ?? 0),
    path,
    reason,
  )

export function targetFor(path: string, { pages, output }: GatheredSite): Target {
  const bare = path.replace(/\/$/, '')
  const files = [`${bare}/index.html`, `${bare}.html`]
  const own = pages.find(({ page }) => [path, ...files].includes(page.path))
  if (own) {
    const { isIndex, folder } = own.page
    return { path: isIndex ? `${folder}/` : path, needs: own, files: [own.page.path] }
  }
  const indexes = pages.map(({ page }) => page).filter(({ isIndex }) => isIndex)
  const [index] = nearestPages(indexes, path)
  if (!index) throw refusal(path, undefined, 'no page answers for it.')
  const taken = [bare, ...files].find((each) => output.has(each))
  if (taken)
    throw refusal(path, undefined, `${taken.slice(1)} is a file of the app, and holds no app.`)
  // Hosts differ in which of the two they answer with, and relative URLs differ with a final slash.
  return { path, needs: pages.find(({ page }) => page === index)!, files }
}

function jobFor({ path, needs: { page }, files }: Target): RenderJob {
  const { mounts, main } = page
  if (!mounts.length && !main) {
    const reason = 'its page has no vugu-mount element and no <link rel="vugu-main">.'
    throw refusal(path, page, reason)
  }
  if (page.encoding !== 'utf8' || !/^utf-?8$/i.test(charsetOf(page) ?? 'utf-8'))
    throw refusal(path, page, 'its page is not in UTF-8.')
  function locate(written: string | URL, element: HtmlElement): string {
    const url = new URL(written, page.base)
    if (!isOnSite(url)) throw refusal(path, page, `${url} is on another host.`, element)
    return url.href
  }
  const linked = page.elements
    .filter((each) => each.isLink('vugu'))
    .map((each) => ({ tag: each.get('tag'), url: locate(each.get('href') ?? '', each) }))
  return {
    kind: 'render',
    path,
    base: page.base.href,
    importMaps: page.importMap.maps,
    tags: [...linked, ...page.templates.map(({ tag, name, text }) => ({ tag, name, text }))],
    mounts: mounts.map((each) => locate(rootOf(each), each)),
    main: main && locate(main.url, main.element),
    bases: files.map((file) => baseAt(page, urlOf(file)).href),
  }
}

const hydrating = (element: HtmlElement): Edit[] =>
  element.get('vugu-hydrate') === undefined
    ? [insertion(element.attributesEnd, ' vugu-hydrate')]
    : []

function filledPage(
  { path, needs, files }: Target,
  index: number,
  outcome: Outcome,
  output: Output,
): string {
  const { page } = needs
  const { mounts, main } = page
  const place = urlOf(files[index])
  const urls = new PageUrls(needs, output, place)
  const edits: Edit[] = main && !page.from.wasm ? hydrating(main.element) : []
  let whole: { html: string; declaration: string } | undefined

  for (const [order, { html: versions, selector }] of outcome.renderings.entries()) {
    const html = fitted(versions[index], needs, urls.base)
    const mount: HtmlElement | undefined = mounts[order]
    if (isWholePage(html)) {
      const root = mount && urls.moved(rootOf(mount))
      const declaration =
        root && `${tagOf('template', { 'vugu-mount': root, 'vugu-hydrate': '' })}</template>`
      if (mount?.start < page.html.headEnd) edits.push([mount.start, mount.end, ''])
      whole = { html, declaration: declaration ?? '' }
      continue
    }
    const holder = mount ?? findElement(page.elements, selector!)
    if (!holder) throw refusal(path, page, `its page has no ${selector}, where the app mounts.`)
    // What starts the app may lie inside a mount point such as the body, and has to stay.
    const starters = page.elements.filter(
      (each) =>
        each.within((outer) => outer === holder) &&
        (each.name === 'script' ||
          each === main?.element ||
          each.isLink('vugu') ||
          each.get('vugu')),
    )
    let start = holder.contentStart
    for (const each of starters) {
      edits.push([start, each.start, start === holder.contentStart ? html : ''])
      start = each.end
    }
    edits.push(
      [start, holder.contentEnd, starters.length ? '' : html],
      ...(mount ? hydrating(mount) : []),
    )
  }
  const text = pageText(needs, output, place, { edits, loaded: outcome.loaded })
  return whole ? wholePage(whole.html, text, whole.declaration) : text
}

/** Gives the text of each of the target's files. Faults of the app go to the findings. */
export async function prerender(target: Target, output: Output): Promise<Map<string, string>> {
  const { path, needs, files } = target
  const { source, findings } = needs.files
  const outcome = await runJob(source.root, jobFor(target))
  for (const fault of outcome.faults)
    findings.faults.add(`${fault}\n(while pre-rendering ${path}, in Node)`)
  if (outcome.faults.length) return new Map()
  if (files[0] !== needs.page.path && !outcome.isRouted) {
    throw refusal(
      path,
      undefined,
      `it names no page, and the app of ${needs.page.path} starts no router that reads the path.`,
    )
  }
  return new Map(files.map((file, index) => [file, filledPage(target, index, outcome, output)]))
}
