import { directive } from 'lit-html/directive.js'
import type { Binding } from '../../../interpreter/vdom/shape.js'
import type { Stage } from '../2-patch/stage.js'
import { AllAttributes, OneAttribute } from './attributes.js'
import { Create, Populate } from './callbacks.js'
import { Control } from './control.js'
import { Listen } from './listen.js'
import { TwoWay } from './model.js'
import { Property } from './property.js'
import { Reference } from './ref.js'

/** The lit directive for each kind of binding. Plain attributes and listeners are lit's own parts. */
export const directives: Record<
  Binding['kind'],
  (value: unknown, old: unknown, binding: Binding, stage: Stage) => unknown
> = {
  attribute: directive(OneAttribute),
  attributes: directive(AllAttributes),
  property: directive(Property),
  control: directive(Control),
  model: directive(TwoWay),
  listener: directive(Listen),
  create: directive(Create),
  populate: directive(Populate),
  ref: directive(Reference),
}
