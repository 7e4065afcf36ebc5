import { compile, mount } from '/vugu.js'
import { finishLayout, settle } from './stopwatch.js'

let nextNumber = 0

// No two blocks share an expression, so no cache can spare the work of compiling them.
const block = (number) => `
  <p vg-if="c.count < ${number + 1}" :title="c.name + ${number}">
    <b>Item</b> <button @click="c.count += ${number}">{{ c.count + ${number} }}</button>
  </p>`

/** Times the compiling and mounting of a new template of `size` blocks. */
export async function measure(size, { profile = false } = {}) {
  const numbers = Array.from({ length: size }, () => nextNumber++)
  const source = `<div>${numbers.map(block).join('')}</div>
    <script type="module">export default class { count = 0; name = 'item' }</script>`
  await settle()

  if (profile) console.profile()
  const start = performance.now()
  const app = await mount(await compile(source), document.body)
  const times = finishLayout(start)
  if (profile) console.profileEnd()

  const shown = [...document.querySelectorAll('p > button')].map((button) => button.textContent)
  if (shown.join() !== numbers.join()) throw new Error('Wrong text in the template.')
  app.unmount()
  return times
}
