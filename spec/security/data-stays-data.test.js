// @vitest-environment jsdom
import { html as litHtml } from 'lit-html'
import { describe, expect, test } from 'vitest'
import { compile, HTML, renderToString, VGNode } from 'vugu-js'
import { show, withFields } from '../support/app.js'
import { expectConsole } from '../support/console.js'

const ATTACK = `"'></textarea></title></style></script><img src=x onerror=alert(1)><!--`

/** Each gives the element that holds the output. Static HTML goes through the parser, as in a page. */
const RENDERERS = {
  'the DOM renderer': async (text, fields) => (await show(text, fields)).target,
  async 'the static renderer'(text, fields) {
    const holder = document.createElement('div')
    holder.innerHTML = await renderToString(compile(text, { component: withFields(fields) }))
    return holder
  },
}

const SCRIPT_URLS = [
  'javascript:alert(1)',
  'JaVaScRiPt:alert(1)',
  '  javascript:alert(1)',
  '\x01javascript:alert(1)',
  'java\tscr\nipt\r:alert(1)',
  'vbscript:x',
  new URL('javascript:alert(1)'),
  { String: () => 'javascript:alert(1)' },
]

describe.each(Object.entries(RENDERERS))('in %s', (_, render) => {
  const first = async (text, fields) => (await render(text, fields)).firstElementChild

  test.each([
    '<p>{{ c.v }}</p>',
    '<p vg-content="c.v"></p>',
    '<p vg-html="c.v"></p>',
    '<p><vg-template vg-content="c.v"/></p>',
    '<textarea>{{ c.v }}</textarea>',
    '<textarea vg-content="c.v"></textarea>',
    '<div><title>{{ c.v }}</title></div>',
    '<svg><text>{{ c.v }}</text></svg>',
    '<svg><title vg-content="c.v"></title></svg>',
    '<select><option>{{ c.v }}</option></select>',
  ])('a string is text in %s', async (text) => {
    const output = await render(text, { v: ATTACK })
    expect(output.textContent).toBe(ATTACK)
    expect(output.querySelector('img')).toBeNull()
  })

  test.each([':title="c.v"', 'vg-attr="{ title: c.v }"', `:="[{ Key: 'title', Val: c.v }]"`])(
    'a string stays inside the attribute that %s sets',
    async (binding) => {
      const output = await render(`<p ${binding}></p>`, { v: ATTACK })
      expect(output.firstChild.getAttributeNames()).toEqual(['title'])
      expect(output.firstChild.title).toBe(ATTACK)
      expect(output.childNodes).toHaveLength(1)
    },
  )

  test('a string stays the value of a control', async () => {
    const output = await render('<input :value="c.v"><textarea vg-model="c.v"></textarea>', {
      v: ATTACK,
    })
    expect([...output.children].map(({ value }) => value)).toEqual([ATTACK, ATTACK])
  })

  test.each([ATTACK, 'a b', 'x=1', '', 'onclick', 'ONMOUSEOVER', 'srcdoc'])(
    'vg-attr refuses the name %j',
    async (name) => {
      expectConsole('unsafe-value')
      const element = await first('<iframe vg-attr="c.v"></iframe>', {
        v: { [name]: 'x', id: 'kept' },
      })
      expect(element.getAttributeNames()).toEqual(['id'])
    },
  )

  test('names in vg-attr are never directives', async () => {
    const element = await first('<p vg-attr="c.v"></p>', {
      v: { 'vg-content': '1 + 1', ':id': '2' },
    })
    expect(element.textContent).toBe('')
    expect(element.id).toBe('')
  })

  test('the keys of a class object stay in the class attribute', async () => {
    const element = await first('<p :class="c.v"></p>', { v: { [ATTACK]: true } })
    expect(element.getAttributeNames()).toEqual(['class'])
    expect(element.className).toBe(ATTACK)
  })

  test.each([{ color: 'red; position: fixed' }, { 'a:b;position': 'fixed' }, { color: 'red /*' }])(
    'the style object %j cannot add a declaration',
    async (style) => {
      expectConsole('unsafe-value')
      const element = await first('<p :style="c.v"></p>', { v: { ...style, top: 0 } })
      expect(element.getAttribute('style')).toBe('top: 0')
    },
  )

  test('{{ }} in a style cannot leave its declaration', async () => {
    expectConsole('unsafe-value')
    const output = await render('<div><style>p { color: {{ c.v }} }</style></div>', {
      v: 'red } * { top: 0',
    })
    expect(output.textContent).toBe('p { color:  }')
  })

  test.each([
    '<div><style vg-content="c.v"></style></div>',
    '<svg><style vg-content="c.v"></style></svg>',
  ])('content cannot end the style in %s', async (text) => {
    const output = await render(text, { v: ATTACK })
    expect([...output.querySelectorAll('*')].slice(1).map(({ localName }) => localName)).toEqual([
      'style',
    ])
  })

  test.each([
    '<div><script vg-content="c.v"></script></div>',
    '<div><script type="module" vg-html="c.v"></script></div>',
    '<div><script .text="c.v"></script></div>',
    '<div><script :src="c.v"></script></div>',
    '<svg><script :href="c.v"></script></svg>',
    '<svg><script vg-content="c.v"></script></svg>',
  ])('a string does not become the code of %s', async (text) => {
    expectConsole('unsafe-value')
    expect((await render(text, { v: 'alert(1)' })).innerHTML).not.toContain('alert')
  })

  test('JSON in a data script reads back whole', async () => {
    const text = '<div><script type="application/json" vg-content="c.v"></script></div>'
    const output = await render(text, { v: { text: `${ATTACK}<script>` } })
    expect(JSON.parse(output.textContent)).toEqual({ text: `${ATTACK}<script>` })
  })

  test.each([
    ['HTML()', HTML('<img>')],
    ['an HTML method', { HTML: '<img>', html: '<img>' }],
    ['a VGNode', new VGNode({ data: 'img', innerHTML: '<img>' })],
    ['a lit template', litHtml`<img />`],
    ['a lit directive', { _$litDirective$: 1, values: ['<img>'] }],
    ['a DOM node', { nodeType: 1, outerHTML: '<img>' }],
    ['compact content', { shape: { nodes: [{ name: 'img' }] }, values: [], items: [], nodes: [] }],
  ])('JSON that imitates %s is text', async (_, original) => {
    const json = JSON.stringify(original)
    const output = await render('<p>{{ c.v }}</p><p vg-content="c.v" :title="c.v"></p>', {
      v: JSON.parse(json),
    })
    expect(output.querySelector('img')).toBeNull()
    expect(output.textContent).toBe(json + json)
  })

  test('JSON is no component', async () => {
    const v = JSON.parse('{ "build": "x", "out": [{ "data": "img" }] }')
    await expect(render('<vg-comp expr="c.v"/>', { v })).rejects.toMatchObject({
      code: 'not-a-component',
    })
  })

  test('{{ }} and directives in data, even in trusted markup, are not evaluated', async () => {
    const markup = HTML('<b vg-content="1 + 1">{{ 1 + 1 }}</b>')
    const output = await render('<p>{{ c.v }}{{ c.markup }}</p>', { v: '{{ 1 + 1 }}', markup })
    expect(output.textContent).toBe('{{ 1 + 1 }}{{ 1 + 1 }}')
  })

  describe.each([
    ['<a :href="c.v"></a>', 'a'],
    ['<a .href="c.v"></a>', 'a'],
    ['<a :="{ HREF: c.v }"></a>', 'a'],
    ['<iframe :src="c.v"></iframe>', 'iframe'],
    ['<form :action="c.v"></form>', 'form'],
    ['<button :formaction="c.v"></button>', 'button'],
    ['<object :data="c.v"></object>', 'object'],
    ['<svg><a :xlink:href="c.v"></a></svg>', 'a'],
    ['<svg><set attributeName="href" :to="c.v"/></svg>', 'set'],
  ])('%s', (text, selector) => {
    test.each(SCRIPT_URLS)('refuses the URL %j', async (v) => {
      expectConsole('unsafe-value')
      expect((await render(text, { v })).querySelector(selector).outerHTML).not.toMatch(/ipt/i)
    })
  })

  test('a frame refuses a data: document, and an image takes a data: URL', async () => {
    expectConsole('unsafe-value')
    const fields = { page: 'data:text/html,<script>1</script>', image: 'data:image/png;base64,AA' }
    const output = await render('<iframe :src="c.page"></iframe><img :src="c.image">', fields)
    expect([...output.children].map((element) => element.getAttribute('src'))).toEqual([
      null,
      fields.image,
    ])
  })

  test.each([':onclick', ':ONCLICK', ':srcdoc', '.srcdoc', '.innerHTML', '.outerHTML'])(
    'a plain string bound to %s is refused',
    async (name) => {
      expectConsole('unsafe-value')
      expect(
        (await render(`<div><iframe ${name}="c.v"></iframe></div>`, { v: ATTACK })).innerHTML,
      ).not.toContain('alert')
    },
  )

  test('HTML() lifts each refusal', async () => {
    const text = '<a :href="c.url" :onclick="c.code" .innerHTML="c.markup"></a>'
    const fields = { url: HTML('javascript:void 0'), code: HTML('go()'), markup: HTML('<b>x</b>') }
    expect((await first(text, fields)).outerHTML).toBe(
      '<a href="javascript:void 0" onclick="go()"><b>x</b></a>',
    )
  })
})

test('names from data cannot reach the prototype or the methods of a component', async () => {
  let child
  class Child {
    title = ''
    init() {
      child = this
    }
  }
  const fields = {
    Child: await compile('<p>{{ c.title }}</p>', { component: Child }),
    v: JSON.parse(
      '{ "__proto__": { "admin": true }, "constructor": 1, "init": 1, "Rendered": 1, "title": "ok" }',
    ),
  }
  const { html } = await show('<vg-comp expr="c.Child" vg-attr="c.v"/>', fields)
  expect(html()).toBe('<p>ok</p>')
  expect(Object.getPrototypeOf(child)).toBe(Child.prototype)
  expect(Object.keys(child)).toEqual(['title', 'AttrMap'])
  expect(child.AttrMap.admin).toBeUndefined()
})
