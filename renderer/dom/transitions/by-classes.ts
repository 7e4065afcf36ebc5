import { native, windowOf } from '../browser/native.js'
import { dropIfEmpty } from '../browser/shared-attributes.js'
import type { Choreography, Motion, Offset } from './motion.js'

/** The element's own transitions and animations that are going to end. */
function animationsOf(element: Element): Animation[] {
  return (native(element).getAnimations?.() ?? []).filter(
    ({ effect, playState }) =>
      playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime),
  )
}

const endOf = (animations: Animation[]): Promise<unknown> =>
  Promise.allSettled(animations.map(({ finished }) => finished))

function isTimed(element: Element): boolean {
  const style = windowOf(element).getComputedStyle(element)
  const animation = style.animationName === 'none' ? '' : style.animationDuration
  return /[1-9]/.test(style.transitionDuration + style.transitionDelay + animation)
}

function removeClasses(element: Element, ...names: string[]): void {
  native(element).classList.remove(...names)
  dropIfEmpty(element, 'class')
}

/** `prefix` is as in `fade-enter`. */
function changing(element: HTMLElement, prefix: string): Motion {
  const [from, active, to] = ['from', 'active', 'to'].map((step) => `${prefix}-${step}`)
  const { classList } = native(element)
  const nextFrame = (): Promise<unknown> =>
    new Promise((resolve) => windowOf(element).requestAnimationFrame(resolve))
  let isStopped = false

  async function run(): Promise<void> {
    // The first comes before the paint that shows the first state.
    await nextFrame().then(nextFrame)
    if (isStopped) return
    classList.remove(from)
    classList.add(to)
    // Asking at once would have the browser work out the styles anew for each element.
    await nextFrame()
    await endOf(animationsOf(element))
  }

  classList.add(from, active)
  return {
    play: () => (isTimed(element) ? run() : undefined),
    stop() {
      isStopped = true
      removeClasses(element, from, active, to)
    },
  }
}

function moving(element: HTMLElement, name: string, { x, y }: Offset): Motion {
  const { style, classList } = native(element)
  const { transform, transitionDuration } = style
  let slides: Animation[] = []
  style.transform = `translate(${x}px, ${y}px) ${transform}`
  style.transitionDuration = '0s'
  return {
    release() {
      classList.add(name)
      Object.assign(style, { transform, transitionDuration })
      dropIfEmpty(element, 'style')
    },
    play() {
      slides = animationsOf(element).filter(
        (animation) => (animation as CSSTransition).transitionProperty === 'transform',
      )
      return slides.length ? endOf(slides) : undefined
    },
    stop() {
      for (const slide of slides) slide.cancel()
      removeClasses(element, name)
    },
  }
}

/** `vg-transition="name"`: Vue's classes, for the page's CSS to animate. */
export function byClasses(name: string): Choreography {
  return {
    change(element, phase, interrupted) {
      interrupted?.stop()
      return changing(element, `${name}-${phase}`)
    },
    move: (element, from) => moving(element, `${name}-move`, from),
  }
}
