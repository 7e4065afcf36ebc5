import { noChange, nothing } from 'lit-html'
import { Block, type Content } from '../../../interpreter/vdom/content.js'
import { litTemplateFor, type LitTemplate, type Part } from '../1-prepare/lit-template.js'
import { finish } from '../3-bind/finish.js'
import { directives } from '../3-bind/table.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { FoundBlock, type Spot } from './found.js'
import { region } from './region-directive.js'
import type { Stage } from './stage.js'
import type { View } from './view.js'

/** What to hand to lit for the value of a hole in a new instance. */
function firstValue(part: Part, value: unknown, stage: Stage): unknown {
  switch (part.via) {
    case 'attribute':
      return value ?? nothing
    case 'event':
      return value
    case 'directive':
      return directives[part.binding.kind](value, undefined, part.binding, stage)
    case 'finish':
      return finish(stage)
    default:
      // Most content is text that never changes, and then needs no directive.
      if (value === null) return noChange
      if (part.via === 'text' && typeof value !== 'object') return value
      return region(value as Content, part.namespace, stage, true)
  }
}

/** The same for an instance on nodes that show their text and their attributes already. */
function foundValue(part: Part, value: unknown, stage: Stage, found: FoundBlock): unknown {
  const isText = part.via === 'text' && typeof value !== 'object'
  if (value === null && 'namespace' in part) return noChange
  if (isText || part.via === 'attribute') return noChange
  if (!('namespace' in part)) return firstValue(part, value, stage)
  return region(value as Content, part.namespace, stage, true, found.contentOf(part))
}

/** The same for a value that has changed. */
function nextValue(part: Part, value: unknown, old: unknown, stage: Stage): unknown {
  if ('namespace' in part) return region(value as Content, part.namespace, stage, false)
  // By now other code may have added classes of its own.
  const needsDirective =
    part.via === 'directive' || (part.via === 'attribute' && part.binding.name === 'class')
  if (needsDirective) return directives[part.binding.kind](value, old, part.binding, stage)
  return firstValue(part, value, stage)
}

export class BlockView implements View {
  readonly first: ChildNode
  readonly last: ChildNode
  readonly #stage: Stage
  readonly #template: LitTemplate
  readonly #instance: unknown
  #block: Block

  constructor(
    block: Block,
    stage: Stage,
    namespace: ContentNamespace,
    parent: Node,
    spot: Spot<FoundBlock>,
  ) {
    const template = litTemplateFor(block.shape, namespace)
    const { parts, content } = template
    this.#stage = stage
    this.#template = template
    this.#block = block
    if (spot instanceof FoundBlock) {
      this.first = spot.nodes.get(content.firstChild)!
      this.last = spot.nodes.get(content.lastChild)!
      this.#instance = this.#adopt(spot)
      return
    }

    const values = parts.map((part) => firstValue(part, block.values[part.hole], stage))
    this.#instance = stage.commit(template, values)
    const { nodes } = stage.root
    this.first = nodes.firstChild!
    this.last = nodes.lastChild!
    // A lone node goes in faster without its fragment.
    native(parent).insertBefore(this.first === this.last ? this.first : nodes, spot)
  }

  update(block: Content): boolean {
    const old = this.#block
    if (block === old) return true
    if (!(block instanceof Block) || block.shape !== old.shape) return false
    this.#block = block
    const values = this.#template.parts.map((part) => {
      const value = block.values[part.hole]
      const before = old.values[part.hole]
      return Object.is(value, before) ? noChange : nextValue(part, value, before, this.#stage)
    })
    this.#stage.commit(this.#template, values, this.#instance)
    return true
  }

  #adopt(found: FoundBlock): unknown {
    const [stage, template, block] = [this.#stage, this.#template, this.#block]
    const nodes = template.parts.map(({ node }) => found.nodes.get(node)!)
    const values = template.parts.map((part) =>
      foundValue(part, block.values[part.hole], stage, found),
    )
    const instance = stage.root.adopt(template.compiled, nodes)
    stage.commit(template, values, instance)
    return instance
  }
}
