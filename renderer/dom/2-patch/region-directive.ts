import { noChange, type ElementPart } from 'lit-html'
import { Directive, directive } from 'lit-html/directive.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { contentOf, native } from '../browser/native.js'
import type { FoundContent } from './found.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'

/** `node` is the comment that marks a hole, or the element whose whole content the hole is. */
function regionFor(
  node: Element,
  namespace: ContentNamespace,
  stage: Stage,
  found?: FoundContent,
): Region {
  const region =
    native(node).nodeType === Node.COMMENT_NODE
      ? new Region(stage, namespace, null, node, found ? found.end : node.nextSibling)
      : new Region(stage, namespace, contentOf(node))
  if (found) region.found = found
  return region
}

class RegionDirective extends Directive {
  #region?: Region

  render(
    content: Content,
    namespace: ContentNamespace,
    stage: Stage,
    isFirst: boolean,
    found?: FoundContent,
  ): unknown
  render(): unknown {
    return noChange
  }

  override update(
    { element }: ElementPart,
    [content, namespace, stage, isFirst, found]: Parameters<this['render']>,
  ): unknown {
    this.#region ??= regionFor(element, namespace, stage, found)
    this.#region.isNew = isFirst
    stage.fill(this.#region, content)
    return noChange
  }
}

/** Shows any content: text, markup, a block, a keyed list or a component. */
export const region = directive(RegionDirective)
