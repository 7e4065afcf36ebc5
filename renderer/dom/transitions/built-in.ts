import { native, windowOf } from '../browser/native.js'
import type { Choreography, Motion } from './motion.js'

const FADE: KeyframeAnimationOptions = { duration: 150, easing: 'ease-out', fill: 'both' }
const SLIDE: KeyframeAnimationOptions = { duration: 220, easing: 'ease', composite: 'add' }

function animating(
  element: HTMLElement,
  frames: Keyframe[],
  how: KeyframeAnimationOptions,
): Motion {
  let animation: Animation | undefined
  return {
    play() {
      if (windowOf(element).matchMedia?.('(prefers-reduced-motion: reduce)').matches) return
      animation = native(element).animate?.(frames, how)
      return animation && Promise.allSettled([animation.finished])
    },
    stop: () => animation?.cancel(),
  }
}

/** `vg-transition` without a name: a fade, and a slide for rows that move. */
export const builtIn: Choreography = {
  change(element, phase, interrupted) {
    const reached = interrupted && windowOf(element).getComputedStyle(element).opacity
    interrupted?.stop()
    // A keyframe that is left out stands for the element's own opacity.
    const frames: Keyframe[] =
      phase === 'enter' ? [{ offset: 0, opacity: reached ?? 0 }] : [{ offset: 1, opacity: 0 }]
    if (reached && phase === 'leave') frames.unshift({ offset: 0, opacity: reached })
    return animating(element, frames, FADE)
  },

  move: (element, { x, y }) =>
    animating(element, [{ translate: `${x}px ${y}px` }, { translate: '0 0' }], SLIDE),
}
