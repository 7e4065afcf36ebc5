import { isToggle } from '../../../interpreter/vdom/form-values.js'
import { isControlState } from '../../../interpreter/vdom/properties.js'
import { native } from '../browser/native.js'
import { changeAttribute, changeAttributes } from '../browser/write-attribute.js'
import { isEdited } from '../input/edits.js'
import { showSelection, showText } from './control-values.js'
import { ElementDirective } from './element-directive.js'

type Attributes = ReadonlyMap<string, string>

/** An attribute that lit's own part cannot set, such as `xlink:href`, or must not, such as `class`. */
export class OneAttribute extends ElementDirective<string | null> {
  protected apply(text: string | null, old?: string | null): void {
    this.attempt(() => changeAttribute(this.node, this.binding.name, old ?? null, text))
    // A player reads its sources only when it loads.
    if (this.node.localName === 'source' && this.binding.name === 'src' && old !== undefined) {
      this.node.closest<HTMLMediaElement>('audio, video')?.load()
    }
  }
}

/** All the attributes of an element whose set of names can change. */
export class AllAttributes extends ElementDirective<Attributes, HTMLInputElement> {
  /** The attributes with a live state that have changed, which is set once the children are there. */
  #changed = new Map<string, string | undefined>()

  protected apply(attributes: Attributes, old?: Attributes): void {
    const { node, binding } = this
    this.attempt(() => changeAttributes(node, old, attributes, binding.literals))

    const { localName } = native(node)
    for (const name of ['value', 'checked', 'selected', 'muted']) {
      const text = attributes.get(name)
      if (text === old?.get(name) || !isControlState(localName, name)) continue
      this.#changed.set(name, text)
      this.stage.effects.add(this)
    }
  }

  /** Once the user has touched a control, its attributes no longer set what it shows. */
  sync(): void {
    const { node } = this
    if (this.stage.hydration && isEdited(node.closest('select') ?? node)) this.#changed.clear()
    for (const [name, text] of this.#changed) {
      if (name !== 'value') Reflect.set(node, name, text !== undefined)
      else if (node.localName === 'select') showSelection(node as never, text)
      else if (node.localName !== 'option' && !isToggle(node.type)) showText(node, text, text ?? '')
    }
    this.#changed.clear()
  }
}
