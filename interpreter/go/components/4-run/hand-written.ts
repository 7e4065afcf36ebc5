// A `Build` that is not a file's markup, whose nodes become the library's.
import type { BuildIn, Builder } from '../../../3-run/components/build-env.js'
import type { BuildOut } from '../../../3-run/components/build-out.js'
import type { VGNode, VGNodeType } from '../../../vdom/vgnode.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { Pointer } from '../../runtime/pointers.js'
import { elementsOf, type Slice } from '../../runtime/slices.js'
import { bytesToString, toUnicode } from '../../runtime/strings.js'
import type { GoFunction } from '../../runtime/types.js'
import type { GoApp } from './go-app.js'
import type { GoComponent } from './go-component.js'

/** The `VGNode` of nodes.go. */
interface GoNode {
  readonly FirstChild: GoNode | null
  readonly NextSibling: GoNode | null
  readonly Type: VGNodeType
  readonly Data: string
  readonly Namespace: string
  readonly Attr: Slice
  readonly Prop: Slice
  readonly InnerHTML: Pointer | null
  readonly DOMEventHandlerSpecList: Slice
  readonly Component: Interface | null
  readonly markupOf: Interface | null
}

type GoOut = Record<'Out' | 'CSS' | 'JS', Slice>
type GoListener = { EventType: string; Func: GoFunction; Capture: boolean; Passive: boolean }

export const attributesFrom = (list: Slice): { namespace: string; key: string; val: string }[] =>
  elementsOf<Record<string, string>>(list).map(({ Namespace, Key, Val }) => ({
    namespace: toUnicode(Namespace),
    key: toUnicode(Key),
    val: toUnicode(Val),
  }))

export function buildByHand(app: GoApp, component: GoComponent, buildIn: BuildIn): BuildOut | null {
  const { core, classes, environments, library } = app
  const host = buildIn.buildEnv.building!
  const { pointer } = environments.of(host.env)
  const out = app.step(host, undefined, () =>
    library.buildByHand(pointer, component.$boxed),
  ) as GoOut | null
  if (!out) return null
  const assets: Record<'css' | 'js', VGNode[]> = { css: [], js: [] }
  const markupOf = (builder: Interface): BuildOut =>
    (classes.componentOf(builder) as Builder<BuildOut>).build(buildIn)

  function convert(node: GoNode): VGNode[] {
    if (node.markupOf) {
      const built = markupOf(node.markupOf)
      assets.css.push(...(built.css ?? []))
      assets.js.push(...(built.js ?? []))
      return built.out
    }
    const made = new core.VGNode({
      type: node.Type,
      data: toUnicode(node.Data),
      namespace: toUnicode(node.Namespace),
      attr: attributesFrom(node.Attr),
      prop: elementsOf<{ Key: string; JSONVal: Slice }>(node.Prop).map(({ Key, JSONVal }) => ({
        key: toUnicode(Key),
        val: JSON.parse(toUnicode(bytesToString(JSONVal))),
      })),
      innerHTML: node.InnerHTML && toUnicode(node.InnerHTML.value as string),
      component: classes.componentOf(node.Component),
      domEventHandlerSpecList: elementsOf<GoListener>(node.DOMEventHandlerSpecList).map((spec) => ({
        eventType: spec.EventType,
        capture: spec.Capture,
        passive: spec.Passive,
        func: (event) => app.handleEvent(host, undefined, event, spec.Func),
      })),
    })
    for (let child = node.FirstChild; child; child = child.NextSibling)
      for (const each of convert(child)) made.appendChild(each)
    return [made]
  }

  const [top, css, js] = [out.Out, out.CSS, out.JS].map((nodes) => elementsOf<GoNode>(nodes))
  // Markup that is only passed on stays in its compact form.
  if (top.length === 1 && top[0].markupOf && css.length + js.length === 0)
    return markupOf(top[0].markupOf)
  const nodes = top.flatMap(convert)
  return {
    out: nodes,
    css: [...css.flatMap(convert), ...assets.css],
    js: [...js.flatMap(convert), ...assets.js],
  }
}
