// The fields of a struct as JavaScript sees them: for a page's attributes, props, slots and models.
import { camelCase, kebabCase } from '../../../vdom/text.js'
import { toUnicode } from '../../runtime/strings.js'
import type { Field, Struct, Type } from '../../runtime/types.js'
import { store } from '../../runtime/values.js'
import { holdsBuilders } from './crossing.js'
import type { GoApp } from './go-app.js'
import type { GoComponent } from './go-component.js'

/** These would be taken for the library's hooks. */
const RESERVED =
  /^(init|compute|beforeBuild|rendered|destroy|build|newData|modCheck|constructor|then)$/

/** Each field with the embedded structs that lead to it, the nearest first. */
function fieldsOf(struct: Type): [Field, path: string[]][] {
  const fields = struct.fields.map((field): [Field, string[]] => [field, []])
  for (const [{ isEmbedded, type, property }, path] of fields) {
    if (isEmbedded) for (const inner of type.fields) fields.push([inner, [...path, property]])
  }
  return fields
}

function accessorOf(
  app: GoApp,
  { type, property, name }: Field,
  path: string[],
): PropertyDescriptor {
  const holderIn = ({ $go }: GoComponent): Struct =>
    path.reduce((outer, step) => outer[step] as Struct, $go as Struct)
  return {
    get(this: GoComponent) {
      return app.crossing.toField(type, holderIn(this)[property])
    },
    set(this: GoComponent, value: unknown) {
      const places = app.core.placesOf(this)
      let converted
      try {
        converted = app.crossing.fromJs(type, value)
      } catch (thrown) {
        const fault = app.explain(
          thrown,
          places[0]?.inputs?.placement.site ?? app.core.templateOf(this)?.site,
        )
        throw Object.assign(fault, {
          message: `${this.constructor.name}.${name}: ${fault.message}`,
        })
      }
      store(type, holderIn(this), property, converted)
      for (const instance of places) instance.fieldAssigned()
    },
  }
}

/** `UserName` can also be spelt `userName`, and so `user-name`. Of the unexported fields, only slots show. */
export function exposeFields(app: GoApp, prototype: object, struct: Type): void {
  for (const [field, path] of fieldsOf(struct)) {
    if (field.isEmbedded || (field.packagePath && !holdsBuilders(field.type))) continue
    const name = toUnicode(field.name)
    for (const spelling of new Set([name, camelCase(kebabCase(name))])) {
      if (!RESERVED.test(spelling) && !(spelling in prototype))
        Object.defineProperty(prototype, spelling, accessorOf(app, field, path))
    }
  }
}
