import { pathToFileURL } from 'node:url'
import { attributeOf, isNamed, type ParsedNode } from '../../../interpreter/1-read/nodes.js'
import { parseSource } from '../../../interpreter/1-read/parse.js'
import { SourceFile } from '../../../interpreter/errors/source-file.js'
import { interpolationEnds } from '../../../interpreter/javascript/1-parse/interpolation.js'
import { readFile } from '../../loading/read-file.js'
import { unlessFaulty } from '../go/go-code.js'

/** All before the part is blanked, so that positions are the page's. */
export function partOfPage({ name, text }: SourceFile, start: number, end: number): SourceFile {
  return new SourceFile(
    name,
    text.slice(0, start).replace(/[^\r\n\t]/g, ' ') + text.slice(start, end),
  )
}

/** Each `<template vugu>` of a page, by its tag. */
export async function inlineTemplates(file: string): Promise<Map<string, SourceFile>> {
  const templates = new Map<string, SourceFile>()
  // A fault in reading or parsing it shows when it is checked as a file.
  const page = /\.html?$/i.test(file) && (await readFile(pathToFileURL(file).href).catch(() => {}))
  if (!page) return templates
  const visit = (node: ParsedNode): void => {
    if (node.type !== 'element') return
    const tag = isNamed(node, 'template') && attributeOf(node, 'vugu')?.value
    if (!tag) return node.children.forEach(visit)
    const { children } = node
    templates.set(tag, partOfPage(page, children[0]?.start ?? 0, children.at(-1)?.end ?? 0))
  }
  unlessFaulty(() => parseSource(page, interpolationEnds))?.children.forEach(visit)
  return templates
}
