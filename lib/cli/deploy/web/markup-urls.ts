// The places in markup that hold URLs.
import type { Edit } from '../../../../interpreter/edits.js'
import { mapCssUrls } from '../../../../interpreter/vdom/css/references.js'
import { mapLinkUrls } from '../../../../interpreter/vdom/urls.js'
import { attributeHTML } from '../../../../renderer/static/escape.js'
import type { Attribute, Html, HtmlElement } from './html.js'

/** Is given a URL and about where it is written, and gives what to write in its place. */
type UrlMapper = (url: string, offset: number) => string

const HOLDS_URL = /^(href|xlink:href|src|poster|action|formaction|vugu-mount)$/

function mapAttribute(
  element: HtmlElement,
  { name, value, start }: Attribute,
  map: UrlMapper,
): string {
  const mapOne = (url: string): string => map(url, start)
  if (HOLDS_URL.test(name) || (name === 'data' && element.name === 'object')) return mapOne(value)
  if (/^(image)?srcset$/.test(name)) return mapLinkUrls('imagesrcset', value, mapOne)
  return name === 'style' ? mapCssUrls(value, mapOne) : value
}

const mapCss = (css: string, start: number, map: UrlMapper): string =>
  mapCssUrls(css, (url) => map(url, start + Math.max(0, css.indexOf(url))))

/** Visits each URL of an element, and gives the edits for those that change. */
export function mapUrlsOf(html: Html, element: HtmlElement, map: UrlMapper): Edit[] {
  const edits = element.attributes.flatMap((attribute): Edit[] => {
    const { name, value, start, end } = attribute
    const mapped = mapAttribute(element, attribute, map)
    return mapped === value ? [] : [[start, end, attributeHTML(name, mapped).trimStart()]]
  })
  if (element.name !== 'style') return edits
  const { contentStart, contentEnd } = element
  return [...edits, [contentStart, contentEnd, mapCss(html.contentOf(element), contentStart, map)]]
}

type WrittenUrl = [written: string, offset: number]

function listed(visit: (map: UrlMapper) => unknown): WrittenUrl[] {
  const found: WrittenUrl[] = []
  visit((written, offset) => {
    found.push([written, offset])
    return written
  })
  return found
}

export const urlsOf = (html: Html, element: HtmlElement): WrittenUrl[] =>
  listed((map) => mapUrlsOf(html, element, map))

export const urlsInCss = (css: string): WrittenUrl[] => listed((map) => mapCss(css, 0, map))

/** Whether its URL is a place to go to, and not a file to load. */
export const isHyperlink = ({ name }: HtmlElement): boolean => name === 'a' || name === 'area'
