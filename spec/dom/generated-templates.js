// Templates and states for generated tests. Every template is valid for every state.
import fc from 'fast-check'

const KEYS = ['a', 'b', 'c', 'd', 'e']

export const state = fc.record({
  on: fc.boolean(),
  off: fc.boolean(),
  text: fc.constantFrom('', 'x', '<y>', null, 0),
  isMarkup: fc.boolean(),
  count: fc.nat(3),
  keys: fc.shuffledSubarray(KEYS),
  repeats: fc.array(fc.constantFrom(...KEYS), { maxLength: 4 }),
})

const flag = fc.constantFrom('c.on', 'c.off', '!c.on', 'c.count > 1')
const value = fc.constantFrom(
  'c.text',
  'c.count',
  'c.on',
  `c.isMarkup ? vugu.HTML('<u>' + c.count + '</u>t') : c.text`,
)

const attributes = fc
  .subarray(
    [
      ' class="fixed"',
      ' :class="{ on: c.on }"',
      ' :title="c.text"',
      ' :hidden="c.off"',
      ' :style="{ order: c.count }"',
      ' vg-attr="c.on ? { lang: c.text } : { dir: c.count }"',
      ' @click="c.count++"',
    ],
    { maxLength: 3 },
  )
  .map((list) => list.join(''))

const CONTAINERS = ['div', 'p', 'table', 'tr', 'svg', 'template', 'x-plain']

/** The components that templates use, by their name in the root's `parts`. */
export const PARTS = {
  Frame: '<section><vg-comp expr="c.DefaultSlot"/></section>',
  Bare: '<vg-comp expr="c.DefaultSlot"/>',
  Twice: '<vg-comp expr="c.DefaultSlot"/>|<vg-comp vg-if="c.Flag" expr="c.DefaultSlot"/>',
  Changing: '<b vg-if="c.Flag">{{ c.Flag }}</b><vg-template vg-else>no</vg-template>',
  Empty: '',
}

export const { markup } = fc.letrec((tie) => {
  const inside = tie('markup')
  const tag = (control) =>
    fc.oneof(
      fc
        .tuple(fc.constantFrom(...CONTAINERS), control, attributes, inside)
        .map(([name, flow, rest, children]) => `<${name}${flow}${rest}>${children}</${name}>`),
      fc
        .tuple(control, inside)
        .map(([flow, children]) => `<vg-template${flow}>${children}</vg-template>`),
      fc
        .tuple(fc.constantFrom(...Object.keys(PARTS)), control, flag, inside)
        .map(
          ([name, flow, input, children]) =>
            `<vg-comp expr="c.parts.${name}"${flow} :Flag="${input}">${children}</vg-comp>`,
        ),
    )
  const loop = fc.constantFrom(
    ' vg-for="c.count"',
    ' vg-for="k of c.keys" vg-key="k"',
    ` vg-for="k of c.keys" vg-key="k" vg-if="k !== 'a' || c.on"`,
    ' vg-for="k of c.repeats" vg-key="k"',
    ' vg-key="c.count"',
  )
  const condition = (name) => flag.map((test) => ` ${name}="${test}"`)

  const node = fc.oneof(
    { maxDepth: 4, depthSize: 'medium', depthIdentifier: 'tree' },
    fc.oneof(
      fc.constantFrom('text', ' ', '<br>', `{{ typeof k === 'string' ? k : '' }}`),
      value.map((code) => `{{ ${code} }}`),
      value.map((code) => `<i vg-content="${code}">none</i>`),
    ),
    tag(fc.constant('')),
    tag(loop),
    tag(condition('vg-if')),
    fc
      .tuple(tag(condition('vg-if')), tag(condition('vg-else-if')), tag(fc.constant(' vg-else')))
      .map((all) => all.join('')),
  )
  return {
    markup: fc
      .array(node, { maxLength: 3, depthIdentifier: 'tree' })
      .map((nodes) => nodes.join('')),
  }
})
