// Mistakes that run, and do nothing. `‸` marks where the warning is to point, in root.vugu.
import { file } from '../components/files.js'

export const CARD = file(
  '<p vg-attr="c.AttrMap">{{ c.count }}<vg-comp expr="c.Footer"/></p>',
  "label = ''; isOpen = false; names = []; sizes = []; save() { this.Save?.() }",
)

export const MISTAKES = [
  ['‸<template><p>a</p></template>', 'Write the markup without it'],
  ['<p>‸<slot></slot></p>', 'Write <vg-comp expr="c.DefaultSlot">'],
  ['‸<slot name="foot-note"></slot>', 'expr="c.FootNote"'],
  ['‸<transition name="fade"><p></p></transition>', 'Write vg-transition="fade" on'],
  ['‸<transition-group></transition-group>', 'Write vg-transition on'],
  ['‸<teleport to="#top"></teleport>', 'Write <vg-teleport to="#top">'],
  ['‸<component :is="c.page"></component>', 'Write <vg-comp expr="c.page">'],
  ['<input ‸ref="name-box">', 'Write vg-ref="c.nameBox"'],
  ['<a href="‸{{ c.url }}"></a>', 'Write :href="c.url"'],
  ['<main:Card label="No. ‸{{ c.n }}!"/>', 'Write :label="`No. ${c.n}!`"'],
  [file('', '‸mounted() {}'), 'Write rendered(ctx)'],
  [file('', 'async ‸created() {}'), 'Write init(ctx)'],
  [file('', '‸unmounted() {}'), 'Write destroy(ctx)'],
  [file('', '‸data() { return { n: event.data } }'), 'as fields of the class'],
  ['<script>\n‸class Root { n = 1 }</script>', 'Write export default'],
  ['<script>‸class Counter { n = 1 }</script>', 'The class Counter is not'],
  ['<main:Card ‸lable="a"/>', 'Card has no field for lable; did you mean label?'],
  ['<main:Card ‸:is-opn="true"/>', 'did you mean is-open?'],
  ['<main:Card ‸:Label="1"/>', 'did you mean label?'],
  ['<main:Card ‸vg-model:lable="c.a" vg-model:is-open="c.a"/>', 'did you mean label?'],
  ['<main:Card ‸vg-model="c.a"/>', 'no field for value. Declare the field'],
  ['<p vg-if="1" ‸:vg-transition="c.name"></p>', 'Write vg-transition'],
  ['<main:Card ‸:count="1"/>', 'no field for count. Declare the field'],
  ['<main:Card ‸@Sav="1"/>', 'did you mean Save?'],
  ['<main:Card><vg-slot name="‸Foter">a</vg-slot></main:Card>', 'did you mean Footer?'],
  ['<main:Card><vg-slot name="‸footer">a</vg-slot></main:Card>', 'did you mean Footer?'],
  [file('<Box ‸lable="a"/>', '', "import Box from './card.vugu'"), 'did you mean label?'],
  [file('<ui:Card ‸lable="a"/>', '', "import * as ui from './'"), 'did you mean label?'],
  [file('', "static data = [‸'rwos']; rows = []"), "did you mean 'rows'?"],
]

export const MEANT_SO = [
  '<template id="row"><p></p></template>',
  '<slot vg-pre></slot><p vg-pre><a title="{{ a }}"></a></p>',
  '<p :title="`{{ a }}`" data-json=\'{"a":{"b":1}}\' onclick="if (a) {{ b }}"></p>',
  file(
    '<p @click="c.data">a</p>',
    'data() {} mounted() {} init() { this.mounted() } get created() {}',
  ),
  '<script>class Timer {}; window.timer = new Timer()</script>',
  '<main:Card label="a" class="b" name="c" size="1" placeholder="d" data-count="1" .count="1" @Save="1" @sav="1"/>',
  '<main:Card><vg-slot name="Footer">a</vg-slot><vg-slot name="Unrelated">a</vg-slot></main:Card>',
  file('{{ c.Row }}', "static data = ['rows', 'Row', 'AttrMap']; rows = []"),
]

export function placeIn(marked) {
  const above = marked.slice(0, marked.indexOf('‸')).split('\n')
  return `${above.length}:${above.at(-1).length + 1}`
}
