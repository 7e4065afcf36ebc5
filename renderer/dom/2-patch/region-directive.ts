import { noChange, type ChildPart, type PropertyPart } from 'lit-html'
import { Directive, directive, PartType } from 'lit-html/directive.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import type { Namespace } from '../../../interpreter/vdom/html-names.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'

function regionFor(part: ChildPart | PropertyPart, namespace: Namespace, stage: Stage): Region {
  if (part.type === PartType.CHILD)
    return new Region(stage, namespace, null, part.startNode, part.endNode)
  const { element } = part
  return new Region(
    stage,
    namespace,
    element instanceof HTMLTemplateElement ? element.content : element,
  )
}

class RegionDirective extends Directive {
  #region?: Region

  render(content: Content, namespace: Namespace, stage: Stage, isFirst: boolean): unknown
  render(): unknown {
    return noChange
  }

  override update(
    part: ChildPart | PropertyPart,
    [content, namespace, stage, isFirst]: Parameters<this['render']>,
  ): unknown {
    this.#region ??= regionFor(part, namespace, stage)
    this.#region.isNew = isFirst
    stage.fill(this.#region, content)
    return noChange
  }
}

/** Shows any content: text, markup, a block, a keyed list or a component. */
export const region = directive(RegionDirective)
