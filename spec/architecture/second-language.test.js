// @vitest-environment jsdom
// A toy language, which shows that the compiler and the directives need nothing of JavaScript's.
// Like a typed language, it resolves no name until it has seen the whole file.
import { expect, test } from 'vitest'
import { compileFile } from '../../interpreter/2-compile/compile-file.js'
import { bindTemplate } from '../../interpreter/3-run/components/component-class.js'
import { Inputs } from '../../interpreter/3-run/components/inputs.js'
import { SourceFile } from '../../interpreter/errors/source-file.js'
import { faultFrom } from '../../interpreter/errors/vugu-error.js'
import { openContent } from '../../interpreter/vdom/open.js'
import { settled, show, withFields } from '../support/app.js'
import { expectConsole } from '../support/console.js'

class UpperCaseInputs extends Inputs {
  applyTo({ component }) {
    this.placement.inputs.forEach(({ kind, name }, index) => {
      const value = this.values[index]
      if (kind !== 'slots') component[name.toUpperCase()] = value
      else for (const slot of openContent(value)) component[slot.field] = slot
    })
  }
}

/** `the name` reads a variable or a field; `each x among list`; `some x among list`; `take x`; `bump field`. */
class ToyProgram {
  scripts = []
  references = []
  scriptComponents = []
  #unresolved = []

  constructor({ source }, components) {
    this.site = source.at(0)
    this.components = components
  }

  checkAgainst() {}

  resolve() {
    for (const resolve of this.#unresolved) resolve()
  }

  #read(name, variables = []) {
    let depth
    this.#unresolved.push(() => (depth = variables.indexOf(name)))
    return (scope) => {
      if (depth === undefined) throw new Error('Called before the program was whole.')
      for (let step = 0; step < depth; step++) scope = scope.parent
      return depth < 0 ? scope.c[name] : scope.values[0]
    }
  }

  value = ({ text }, variables) => this.#read(text.trim().split(' ')[1], variables)
  key = this.value

  text(code, variables) {
    const read = this.value(code, variables)
    return (scope) => `«${read(scope)}»`
  }

  attribute(code, variables, _element, name) {
    const read = this.value(code, variables)
    return (scope) => (read(scope) === true ? name : String(read(scope)))
  }

  #among({ text }, variables = []) {
    const [, name, , list] = text.split(' ')
    return [this.#read(list, variables), [name, ...variables]]
  }

  condition(code, variables) {
    const [list, inside] = this.#among(code, variables)
    return [(scope) => (list(scope).length ? scope.with([list(scope)[0]]) : undefined), inside]
  }

  loop(code, variables) {
    const [list, inside] = this.#among(code, variables)
    return [(scope, rows) => list(scope).forEach((item) => rows.add([item])), inside]
  }

  parameter({ text }, variables = []) {
    const name = text.split(' ')[1]
    return [(_, argument) => [argument[name]], [name, ...variables]]
  }

  anyComponent = { input: this.value, setter: () => (placement) => new UpperCaseInputs(placement) }

  #running({ text, site }, run) {
    const field = text.split(' ')[1]
    return {
      readsArgument: false,
      run: ({ c }, argument) => (c[field] = run(c[field], argument)),
      explain: (thrown) => faultFrom(thrown, 'handler-threw', site),
    }
  }

  statements = (code) => this.#running(code, (count) => count + 1)

  target = (code, variables) => ({
    read: this.value(code, variables),
    assign: this.#running(code, (current, next) => next(current)),
  })

  findComponent = (name) =>
    this.components[name] && { ...this.anyComponent, find: () => this.components[name] }
}

function compileToy(text, fields, components = {}) {
  const language = {
    interpolationEnds: (all) => (start) => all.indexOf('}}', start),
    begin: (file) => new ToyProgram(file, components),
  }
  const template = compileFile(new SourceFile('toy.vugu', text), language, {})
  template.code.resolve()
  bindTemplate(template, withFields(fields), {})
  return template.type
}

test('the language converts values, and the compiler still keeps attributes safe', async () => {
  const { html } = await show(
    compileToy('<a :hidden="the yes" :title="the n" vg-content="the n"></a>{{ the n }}', {
      yes: true,
      n: 1,
    }),
  )
  expect(html()).toBe('<a hidden="hidden" title="1">«1»</a>«1»')

  const logged = expectConsole(/unsafe-value/)
  const unsafe = await show(compileToy('<a :href="the url"></a>', { url: 'javascript:go()' }))
  expect(unsafe.html()).toBe('<a></a>')
  expect(logged).toHaveLength(1)
})

test('loops and conditions declare variables, and rows keep their nodes', async () => {
  const { html, set, findAll } = await show(
    compileToy(
      `<p vg-for="each row among rows" vg-if="some first among row" vg-key="the first"
        >{{ the first }}{{ the row }}</p><b vg-if="some row among rows">{{ the row }}</b>`,
      { rows: [['a', 'b'], [], ['c']] },
    ),
  )
  expect(html()).toBe('<p>«a»«a,b»</p><p>«c»«c»</p><b>«a,b»</b>')
  const [a, c] = findAll('p')
  await set({ rows: [['c', 'd'], ['a']] })
  expect(html()).toBe('<p>«c»«c,d»</p><p>«a»«a»</p><b>«c,d»</b>')
  expect(findAll('p')[0]).toBe(c)
  expect(findAll('p')[1]).toBe(a)
})

test('handlers and models run its statements', async () => {
  const { c, find } = await show(
    compileToy('<button @click="bump n">{{ the n }}</button><input vg-model="the word">', {
      n: 1,
      word: 'tea',
    }),
  )
  expect(find('input').value).toBe('tea')
  find('button').click()
  Object.assign(find('input'), { value: 'milk' }).dispatchEvent(new Event('input'))
  await settled()
  expect([find('button').textContent, c.word]).toEqual(['«2»', 'milk'])
})

test('it finds components and sets their inputs', async () => {
  const Card = compileToy('<i>{{ the TITLE }}</i>', { TITLE: '' })
  const { html } = await show(compileToy('<Card :title="the name"/>', { name: 'Assam' }, { Card }))
  expect(html()).toBe('<i>«Assam»</i>')
})

test('slot arguments, refs, vg-show and teleports go through it too', async () => {
  const List = compileToy('<vg-comp vg-for="each n among ns" expr="the ROW" :item="the n"/>', {
    ns: [1, 2],
  })
  const { c, html, find } = await show(
    compileToy(
      `<p vg-ref="the box"></p><vg-teleport :to="the place"><List><vg-slot name="ROW" vg-var="take item"
        ><b vg-show="some x among none" vg-transition>{{ the item }}</b></vg-slot></List></vg-teleport>`,
      { box: null, place: 'p', none: [] },
      { List },
    ),
  )
  expect(html()).toBe('<p><b style="display: none;">«1»</b><b style="display: none;">«2»</b></p>')
  expect(c.box).toBe(find('p'))
})
