import { writeAttribute, writeAttributes } from '../browser/write-attribute.js'
import { ElementDirective } from './element-directive.js'

/** An attribute that lit's own part cannot set, such as `xlink:href`. */
export class OneAttribute extends ElementDirective<string | null> {
  protected apply(text: string | null): void {
    writeAttribute(this.node, this.binding.name, text)
  }
}

/** All the attributes of an element whose set of names can change. */
export class AllAttributes extends ElementDirective<ReadonlyMap<string, string>> {
  #attributes?: ReadonlyMap<string, string>

  protected apply(attributes: ReadonlyMap<string, string>): void {
    const { node } = this
    const old = this.#attributes
    // Once the user has touched a control, its attributes no longer set what it shows. This comes first
    // because on a checkbox or a button, setting the property writes the attribute.
    for (const name of old && node.localName === 'input' ? ['value', 'checked'] : []) {
      const text = attributes.get(name)
      if (text !== old!.get(name))
        Reflect.set(node, name, name === 'value' ? (text ?? '') : text !== undefined)
    }
    writeAttributes(node, old, (this.#attributes = attributes))
  }
}
