// Fits the HTML of an app to the page that it goes into.
import type { Edit } from '../../../../interpreter/edits.js'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import { attributeHTML, escapeText } from '../../../../renderer/static/escape.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import { Html, type HtmlElement } from '../web/html.js'
import { isHyperlink } from '../web/markup-urls.js'
import { ANY_BASE, urlOf, wayTo } from '../web/site-urls.js'
import { edited, insertion } from '../web/tags.js'

const parseHtml = (text: string): Html => new Html(new SourceFile('', text))

export const isWholePage = (html: string): boolean => html.startsWith('<!doctype html>')

/**
 * Without scripts, only a relative link finds the site. `vugu-href` has the library put back what the
 * app writes, before it hydrates: the path with the site's base, or else the attribute's value.
 */
function linkEdits(element: HtmlElement, base: URL, isRouted: boolean): Edit[] {
  const href = isHyperlink(element) && element.attributes.find(({ name }) => name === 'href')
  if (!href || !/^\/(?!\/)/.test(href.value)) return []
  const isFromRouter = href.value.startsWith(`${ANY_BASE}/`)
  if (!isFromRouter && !isRouted) return []
  const target = new URL(`.${href.value.slice(isFromRouter ? ANY_BASE.length : 0)}`, urlOf('/'))
  const text =
    attributeHTML('href', wayTo(target, base)) +
    attributeHTML('vugu-href', isFromRouter ? '' : href.value)
  return [[href.start, href.end, text.trimStart()]]
}

/** The styles and scripts of components get the page's nonce, as they do in a browser. */
function nonceEdits(element: HtmlElement, { page }: PageNeeds): Edit[] {
  const { name, parent } = element
  const isAsset =
    name === 'script' ? !parent || /^(html|body)$/.test(parent.name) : /^(style|link)$/.test(name)
  const nonce =
    isAsset && !element.get('nonce') && page.nonceFor(name === 'script' ? 'script' : 'style')
  return nonce ? [insertion(element.attributesEnd, attributeHTML('nonce', nonce))] : []
}

/**
 * In Node, a URL that is made from `import.meta.url` names the disk. `vugu-urls` lists the attributes
 * that the library has to write in full again, as they are in a browser.
 */
function fullUrlEdits(element: HtmlElement, topOnDisk: string): Edit[] {
  const names = element.attributes
    .filter(({ value }) => value.startsWith(topOnDisk))
    .map(({ name }) => name)
  const listed = names.filter((name) => !name.endsWith('srcset')).join(' ')
  return listed ? [insertion(element.attributesEnd, attributeHTML('vugu-urls', listed))] : []
}

export function fitted(text: string, needs: PageNeeds, base: URL): string {
  const topOnDisk = needs.files.source.nameOf('/')
  const edits = parseHtml(text).live.flatMap((element) => [
    ...linkEdits(element, base, needs.isRouted),
    ...fullUrlEdits(element, topOnDisk),
    ...nonceEdits(element, needs),
  ])
  const top = wayTo(urlOf('/'), base)
  return edited(text, edits).replaceAll(`${ANY_BASE}/`, top).replaceAll(escapeText(topOnDisk), top)
}

/** What two elements of a head have in common if only one of them can count. */
function roleOf(element: HtmlElement): string | undefined {
  if (element.name !== 'meta') return /^(title|base)$/.test(element.name) ? element.name : undefined
  const key = ['name', 'property', 'http-equiv', 'itemprop'].find((name) => element.get(name))
  return key ? `${key} ${element.get(key)}` : 'charset'
}

/** A browser looks no further for the encoding. */
const CHARSET_REACH = 1024

/**
 * The page of a root that starts with `<html>`. As in a browser, the host page's head stays, but for what the
 * root has too. Of its body, only what starts the app does.
 */
export function wholePage(rendered: string, hostText: string, declaration: string): string {
  const [own, host] = [parseHtml(rendered), parseHtml(hostText)]
  const roles = new Set(own.live.filter(({ start }) => start < own.headEnd).map(roleOf))
  const kept = host.live.filter((element) => {
    const role = roleOf(element)
    if (role && roles.has(role)) return false
    if (element.start >= host.headEnd)
      return /^(script|link)$/.test(element.name) || element.get('vugu')
    return (
      !/^(html|head)$/.test(element.name) && /^(html|head)$/.test(element.parent?.name ?? 'head')
    )
  })
  const added = kept.map(({ start, end }) => hostText.slice(start, end)).join('') + declaration
  const text = edited(rendered, [insertion(own.headEnd, added)])
  const charset = parseHtml(text).live.find((element) => roleOf(element) === 'charset')
  const isInReach = charset && Buffer.byteLength(text.slice(0, charset.end)) <= CHARSET_REACH
  return isInReach ? text : `\uFEFF${text}`
}
