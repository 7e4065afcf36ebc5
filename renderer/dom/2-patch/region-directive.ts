import { noChange, type ElementPart } from 'lit-html'
import { Directive, directive } from 'lit-html/directive.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'

/** `node` is the comment that marks a hole, or the element whose whole content the hole is. */
function regionFor(node: Element, namespace: ContentNamespace, stage: Stage): Region {
  const { nodeType, localName } = native(node)
  if (nodeType === Node.COMMENT_NODE)
    return new Region(stage, namespace, null, node, node.nextSibling)
  const inert = localName === 'template' ? (node as HTMLTemplateElement).content : undefined
  return new Region(stage, namespace, inert ?? node)
}

class RegionDirective extends Directive {
  #region?: Region

  render(content: Content, namespace: ContentNamespace, stage: Stage, isFirst: boolean): unknown
  render(): unknown {
    return noChange
  }

  override update(
    { element }: ElementPart,
    [content, namespace, stage, isFirst]: Parameters<this['render']>,
  ): unknown {
    this.#region ??= regionFor(element, namespace, stage)
    this.#region.isNew = isFirst
    stage.fill(this.#region, content)
    return noChange
  }
}

/** Shows any content: text, markup, a block, a keyed list or a component. */
export const region = directive(RegionDirective)
