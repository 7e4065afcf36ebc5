import { placesOf } from '../../interpreter/3-run/components/watch-fields.js'

/**
 * Asks for a render, and settles once the DOM shows it. It is for changes deep inside a field that
 * are made outside a handler.
 *
 * @example
 * setInterval(() => {
 *   this.log.push(new Date())
 *   update(this)
 * }, 1000)
 */
export async function update(component: object): Promise<void> {
  await Promise.all(
    placesOf(component).map((instance) => {
      instance.invalidate()
      return instance.env.scheduler.whenRendered()
    }),
  )
}
