import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectText, openWith, PANEL, rejection, script } from '../support/in-page.js'

test('a page of nothing but the script, a template and a tag is a working counter', async () => {
  const { page, server } = await open({
    'index.html': `<script type="module" src="vugu.js"></script>

<template vugu="click-counter">
  <button @click="c.count++">Clicked {{ c.count }} times</button>
  <script type="module">export default class { count = 0 }</script>
</template>

<click-counter count="3"></click-counter>`,
  })
  await expectText(page, 'click-counter').toBe('Clicked 3 times')
  await page.click('button')
  await expectText(page, 'click-counter').toBe('Clicked 4 times')
  expect(server.requests.filter((path) => path !== 'favicon.ico')).toEqual([
    'index.html',
    'vugu.js',
  ])
})

test('a link registers its file under the name of the file, or under its tag attribute', async () => {
  const { page } = await openWith(
    `<link rel="vugu" href="parts/my-line.vugu?v=2">
     <link rel="vugu" href="parts/BigLine.vugu">
     <link rel="vugu" href="parts/BigLine.vugu" tag="x-y">
     <my-line></my-line><big-line></big-line><x-y></x-y>`,
    { 'parts/my-line.vugu': '<p>small</p>', 'parts/BigLine.vugu': '<p>big</p>' },
  )
  await expectText(page, 'my-line,big-line,x-y').toBe('small|big|big')
})

test('a link without an address says so', async () => {
  const { page, expectConsole } = await openWith('<link rel="vugu" src="my-line.vugu">')
  expectConsole('missing-attribute')
  await expectText(page, PANEL).toContain('<link> needs href')
})

test('vugu-mount replaces the children, and may use a tag that is declared further down', async () => {
  const { page } = await openWith(
    `<main vugu-mount="app/root.vugu">Loading</main><link rel="vugu" href="late-line.vugu">`,
    {
      'app/root.vugu': `<late-line></late-line>${script(`
        rendered() { document.title ||= document.querySelector('main').textContent }`)}`,
      'late-line.vugu': (request, response) => setTimeout(() => response.end('<p>late</p>'), 200),
    },
  )
  await expectText(page, 'main > p, title').toBe('late|late')
})

test('inline components use each other in any order of declaration', async () => {
  const { page } = await openWith(`<x-a></x-a>
    <template vugu="x-b"><b>b <x-c></x-c> <main:XD></main:XD></b></template>
    <template vugu="x-a"><p>a <x-b></x-b></p></template>
    <template vugu="x-d"><u>d</u></template>
    <template vugu="x-c"><i>c <x-b vg-if="false"></x-b></i></template>`)
  await expectText(page, 'x-a').toBe('a b c d')
  expect(await page.$$('x-b,x-c,x-d')).toEqual([])
})

test('in an inline template, names match in any case', async () => {
  const { page } = await openWith(
    `<x-outer></x-outer>
    <template vugu="x-outer">
      <x-inner :userName="'Ann'" Title="Dr" @Save="c.saved = event">
        <vg-slot name="AfterSlot">after</vg-slot>
      </x-inner>
      <FancyLine></FancyLine>
      <output .textContent="c.saved"></output>
      <svg :viewBox="'0 0 4 2'"><linearGradient gradientUnits="userSpaceOnUse" /></svg>
      <script type="module">
        import FancyLine from './fancy.vugu'
        export default class { saved = '' }
      </script>
    </template>
    <template vugu="x-inner">
      <button @click="c.Save('yes')">{{ c.Title }} {{ c.userName }} <vg-comp expr="c.AfterSlot"></vg-comp></button>
      ${script(`userName = ''; Title = ''; Save = null; AfterSlot = null`)}
    </template>`,
    { 'fancy.vugu': '<em>fancy</em>' },
  )
  await expectText(page, 'button,em').toBe('Dr Ann after|fancy')
  await page.click('button')
  await expectText(page, 'output').toBe('yes')
  expect(await page.$eval('svg', (svg) => svg.viewBox.baseVal.width)).toBe(4)
  expect(await page.$eval('svg > *', (node) => node instanceof SVGLinearGradientElement)).toBe(true)
})

test('operators and character references survive the trip through the browser’s parser', async () => {
  const { page } = await openWith(`<x-a></x-a><template vugu="x-a">
    <p :title='[1].map(n => n < 2 && "a&b")[0]'>{{ 1 < 2 && 3 > 2 }} &lt;b&gt; &amp;gt; a&nbsp;b {{ c.text }}</p>
    ${script(`text = '&amp;&amp; &gt;'`)}</template>`)
  await expectText(page, 'p').toBe('true <b> &gt; a b &amp;&amp; &gt;')
  expect(await page.$eval('p', (p) => p.title)).toBe('a&b')
})

test('the frame of a fault in an inline template shows operators as they were typed', async () => {
  const { page, expectConsole } = await openWith(
    `<x-a></x-a><template vugu="x-a"><p vg-if="[1].some(n => n > 0 && n <= limit)"></p></template>`,
  )
  expectConsole('limit is not defined')
  await expectText(page, PANEL).toContain('n => n > 0 && n <= limit')
})

test('no other part of the page is evaluated', async () => {
  const { page } = await openWith(`<p vg-if="false" :title="1" @click="window.ran = 1">{{ 1 }}</p>
    <template vugu="x-a">ready</template><x-a></x-a>`)
  await expectText(page, 'x-a').toBe('ready')
  await page.click('p')
  expect(await page.$eval('p', (p) => [p.textContent, p.title, 'ran' in window])).toEqual([
    '{{ 1 }}',
    '',
    false,
  ])
})

test('a declaration added later waits for scan, which acts on it once and settles when it shows', async () => {
  const { page } = await openWith('<div id="box"></div>', {
    'root.vugu': `<p>mounted</p>${script('init() { window.inits = (window.inits ?? 0) + 1 }')}`,
  })
  const seen = await page.evaluate(async () => {
    const box = document.getElementById('box')
    box.innerHTML = '<template vugu="x-a">a</template><x-a></x-a><div vugu-mount="root.vugu"></div>'
    await new Promise((resolve) => setTimeout(resolve, 50))
    const before = box.textContent
    await window.api.scan(box)
    const after = box.textContent
    await window.api.scan()
    return [before, after, window.inits]
  })
  expect(seen).toEqual(['', 'amounted', 1])
})

test('one faulty declaration does not stop the others, and scan rejects with it', async () => {
  const { page, expectConsole } = await openWith('')
  expectConsole('orphan-else')
  await page.evaluate(() => {
    document.body.innerHTML = `<template vugu="x-a"><p vg-else></p></template><x-a></x-a>
      <template vugu="x-b">fine</template><x-b></x-b>`
  })
  expect(await rejection(page, 'api.scan()')).toMatchObject({
    code: 'orphan-else',
    file: 'x-a.vugu',
  })
  await expectText(page, 'x-b').toBe('fine')
})

test('a library that loads before the end of the page waits for the rest', async () => {
  let finish
  const { page } = await open({
    'index.html': (request, response) => {
      response.setHeader('content-type', 'text/html')
      response.write(`<!doctype html><meta charset="utf-8"><script type="module" async>
        import { compile, register } from '/vugu.js'
        await register('x-a', compile('<b><vg-comp expr="c.DefaultSlot"/></b>', { url: 'a.vugu' }), fetch('go'))
        </script><body><x-a>first`)
      finish = () => response.end(' second</x-a><template vugu="x-b">b</template><x-b></x-b>')
    },
    go: (request, response) => (response.end(), finish()),
  })
  await expectText(page, 'x-a > b, x-b').toBe('first second|b')
})
