/**
 * Runs `act`, then `observe` once every microtask that it caused has run, however long the chain.
 * The browser drains the microtask queue between two listeners of one event, and can run neither
 * a frame nor a timer there.
 */
export function afterMicrotasks(act, observe) {
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel()
    const listen = (listener) =>
      port1.addEventListener('message', () => {
        try {
          listener()
        } catch (error) {
          reject(error)
        }
      })
    listen(act)
    listen(() => resolve(observe()))
    listen(() => port1.close())
    port1.start()
    port2.postMessage(null)
  })
}

/** Forces style and layout; gives the milliseconds from `start` to before and to after them. */
export function finishLayout(start) {
  const script = performance.now() - start
  document.body.getBoundingClientRect()
  return { script, total: performance.now() - start }
}

export function afterPaint() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
}

/** Leaves no painting and no garbage for the next measurement to pay for. */
export async function settle() {
  await afterPaint()
  globalThis.gc()
}
