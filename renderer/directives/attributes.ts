import { isControlState } from '../../interpreter/vdom/properties.js'
import { writeAttribute, writeAttributes } from '../dom/namespaces.js'
import { trusted } from '../dom/trusted-types.js'
import { ElementDirective } from './element-directive.js'

/** An attribute that lit's own part cannot set, such as `xlink:href`. */
export class OneAttribute extends ElementDirective<string | null> {
  protected apply(text: string | null): void {
    const { name } = this.binding
    writeAttribute(this.node, name, text && name === 'srcdoc' ? trusted('createHTML', text) : text)
  }
}

/** All the attributes of an element whose set of names can change. */
export class AllAttributes extends ElementDirective<ReadonlyMap<string, string>> {
  #attributes?: ReadonlyMap<string, string>

  protected apply(attributes: ReadonlyMap<string, string>): void {
    const { node } = this
    const old = this.#attributes
    writeAttributes(node, old, (this.#attributes = attributes))

    // Once the user has touched a control, its attributes no longer set what it shows.
    for (const name of old && node.localName === 'input' ? ['value', 'checked'] : []) {
      const text = attributes.get(name)
      if (text === old!.get(name) || !isControlState(node.localName, name)) continue
      Reflect.set(node, name, name === 'value' ? (text ?? '') : text !== undefined)
    }
  }
}
