import { noChange, type ElementPart } from 'lit-html'
import { Directive, directive } from 'lit-html/directive.js'
import { finishElement } from '../1-prepare/finish-element.js'
import type { Stage } from '../2-patch/stage.js'

class Finish extends Directive {
  render(stage: Stage): unknown
  render(): unknown {
    return noChange
  }

  override update({ element }: ElementPart, [stage]: [Stage]): unknown {
    // The parser has done all this for static HTML.
    if (stage.hydration?.kept.has(element)) return noChange
    finishElement(element)
    stage.arrivals.push(element as HTMLElement)
    return noChange
  }
}

/** Runs once for a new element, after its bindings. */
export const finish = directive(Finish)
