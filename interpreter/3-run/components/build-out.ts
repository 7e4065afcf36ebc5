import type { Asset, Content } from '../../vdom/content.js'
import { assetToVGNode, toVGNodes } from '../../vdom/to-vgnodes.js'
import type { VGNode } from '../../vdom/vgnode.js'
import { addVuguMethods } from '../../vugu-spellings.js'
import type { BuildPass } from './build-pass.js'

/** What a Builder returns. Only `out` is needed: `{ out: [node] }`. */
export interface BuildOut {
  out: VGNode[]
  /** The components that nodes in `out` stand for. The library finds them by itself. */
  components?: object[]
  /** `style` and `link` elements, and `script` elements, to add to the page once. */
  css?: VGNode[]
  js?: VGNode[]
}

function appendUnique(list: VGNode[], nodes: VGNode[]): void {
  const key = (node: VGNode): string =>
    JSON.stringify([node.data, node.attr, node.firstChild?.data])
  for (const node of nodes) if (!list.some((other) => key(other) === key(node))) list.push(node)
}

/** The output of a template. It becomes a tree of VGNodes only if somebody looks at it. */
export class TemplateBuildOut implements BuildOut {
  readonly css: VGNode[]
  readonly js: VGNode[]
  readonly #content: Content
  #out?: VGNode[]

  /** @internal */
  constructor(content: Content, assets: readonly Asset[]) {
    this.#content = content
    this.css = assets.filter(({ name }) => name !== 'script').map(assetToVGNode)
    this.js = assets.filter(({ name }) => name === 'script').map(assetToVGNode)
  }

  get out(): VGNode[] {
    return (this.#out ??= toVGNodes(this.#content))
  }

  set out(nodes: VGNode[]) {
    this.#out = nodes
  }

  get components(): object[] {
    const components: object[] = []
    for (const top of this.out) top.walk(({ component }) => component && components.push(component))
    return components
  }

  /** @internal The compact form, unless the tree may have been edited. */
  get untouched(): Content | undefined {
    return this.#out ? undefined : this.#content
  }

  /** Adds nodes to `css`, except those that are there already. */
  appendCSS(...nodes: VGNode[]): void {
    appendUnique(this.css, nodes)
  }

  appendJS(...nodes: VGNode[]): void {
    appendUnique(this.js, nodes)
  }
}

addVuguMethods(TemplateBuildOut.prototype, 'appendCSS appendJS')

/** The output of every component in one pass. It is valid until the next `runBuild`. */
export class BuildResults {
  /** @internal */
  readonly pass: BuildPass
  #allOut?: Map<object, TemplateBuildOut>

  /** @internal */
  constructor(pass: BuildPass) {
    this.pass = pass
  }

  /** The output of the root. */
  get out(): TemplateBuildOut {
    return this.resultFor(this.pass.root.component)!
  }

  get allOut(): Map<object, TemplateBuildOut> {
    return (this.#allOut ??= new Map(
      this.pass.outlets.map((instance) => [
        instance.component,
        new TemplateBuildOut(instance.content, instance.assets),
      ]),
    ))
  }

  resultFor(component: object): TemplateBuildOut | undefined {
    return this.allOut.get(component)
  }
}

addVuguMethods(BuildResults.prototype, 'resultFor')
