import { fault } from '../../interpreter/errors/vugu-error.js'
import { kebabCase } from '../../interpreter/vdom/text.js'
import { native } from '../../renderer/dom/browser/native.js'
import { compileSource } from '../loading/compile.js'
import { runGoMain } from '../loading/go-bridge.js'
import { defaultBase, requestedUrl } from '../loading/urls.js'
import { elementsStarted } from './custom-element.js'
import { mountDeclared } from './declared-mount.js'
import { inlineSource } from './inline-source.js'
import { register } from './register.js'
import { showUntilRetried } from './retries.js'

const DECLARATIONS = 'link[rel~=vugu i],link[rel~=vugu-main i],template[vugu],[vugu-mount]'

/** The work that each declaration has started, so that none is acted on twice. */
const started = new WeakMap<Element, Promise<void>>()

export function tagForFile(href: string): string {
  return kebabCase(decodeURIComponent(/([^/.?#]*)[^/?#]*([?#]|$)/.exec(href)![1]))
}

async function act(element: Element): Promise<unknown> {
  if (native(element).hasAttribute('vugu-mount')) return mountDeclared(element)
  if (element.localName === 'template') {
    const tag = element.getAttribute('vugu')!
    return register(
      tag,
      compileSource(inlineSource(element as HTMLTemplateElement), `${tag}.vugu`, {
        base: defaultBase(),
        anyCase: true,
      }),
    )
  }
  const href = element.getAttribute('href')
  if (element.matches('[rel~=vugu-main i]'))
    return runGoMain(requestedUrl(href || './'), element.hasAttribute('vugu-hydrate'))
  if (!href) throw fault('missing-attribute', undefined, 'link', 'href')
  return register(element.getAttribute('tag') ?? tagForFile(href), href)
}

async function declare(element: Element): Promise<void> {
  try {
    await act(element)
  } catch (thrown) {
    throw showUntilRetried(thrown, () => declare(element))
  }
}

/**
 * Acts on each `<link rel="vugu">` or `vugu-main`, `<template vugu>` and `vugu-mount` under `root` that it has not
 * seen before. The library does this once for the document; call it for markup that you add later.
 * One faulty declaration does not stop the others: each is shown, and the first rejects.
 */
export async function scan(root: ParentNode = document): Promise<void> {
  const own = native(root as Element).matches?.(DECLARATIONS) ? [root as Element] : []
  const outcomes = await Promise.allSettled(
    [...own, ...native(root).querySelectorAll(DECLARATIONS)].map((element) => {
      // An earlier call has had the fault, if there was one. This one only waits.
      if (started.has(element)) return started.get(element)!.catch(() => {})
      return started.set(element, declare(element)).get(element)
    }),
  )
  await elementsStarted()
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
}
