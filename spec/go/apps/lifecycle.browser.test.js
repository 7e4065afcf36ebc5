// Hooks, wiring and the tracking of changes.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { ENTERING, useApp } from './user.js'

const HOOKS = {
  'go.mod': goMod('v0.3.4'),
  'root.vugu': `<div>
    <main:Branch vg-if="!c.Bare" :Name='say("root sets branch", "oak")'></main:Branch>
    <main:Both></main:Both>
    <vg-comp vg-if="!c.Bare" expr="&c.Kept"></vg-comp>
    <button @click="c.Bare = !c.Bare" vg-content='say("root markup ends", "Toggle")'></button>
  </div>${go(`
    type Root struct {
      Bare bool
      Kept Leaf
    }
    func say(line, value string) string { fmt.Println(line); return value }
    func (c *Root) Init()    { c.Kept.Name = "kept"; fmt.Println("root init") }
    func (c *Root) Compute() { fmt.Println("root compute") }`)}`,
  'branch.vugu': `<p>
    <main:Leaf Name="twig"></main:Leaf><i vg-content='say("branch markup ends", "")'></i>
  </p>${go(`
    type Branch struct{ Name string }
    func (c *Branch) Init(ctx vugu.InitCtx)       { fmt.Println("branch init", c.Name, ctx.EventEnv() != nil) }
    func (c *Branch) Compute(ctx vugu.ComputeCtx) { fmt.Println("branch compute", ctx.EventEnv() != nil) }
    func (c *Branch) Destroy(ctx vugu.DestroyCtx) { fmt.Println("destroy branch", ctx.EventEnv() != nil) }`)}`,
  'both.vugu': `<p></p>${go(`
    func (c *Both) BeforeBuild() { fmt.Println("both before build") }
    func (c *Both) Compute()     { fmt.Println("both compute") }`)}`,
  'leaf.vugu': `<b></b>${go(`
    type Leaf struct{ Name string; inits int }
    func (c *Leaf) Init()    { c.inits++; fmt.Println(c.Name, "init", c.inits) }
    func (c *Leaf) Destroy() { fmt.Println("destroy", c.Name) }`)}`,
}

test('a build does each component’s hooks and markup, then its children, and destroys last', async () => {
  const { prints, printed, click } = await useApp(HOOKS)
  const fullBuild = (keptInits) => [
    'root compute',
    'root sets branch',
    'root markup ends',
    'branch init oak true',
    'branch compute true',
    'branch markup ends',
    'twig init 1',
    'both before build',
    `kept init ${keptInits}`,
  ]
  await prints(ENTERING, 'root init', ...fullBuild(1))

  await click('button')
  await expect.poll(() => printed).toHaveLength(6)
  expect(printed.splice(3).sort()).toEqual(['destroy branch true', 'destroy kept', 'destroy twig'])
  await prints('root compute', 'root markup ends', 'both before build')

  await click('button')
  await prints(...fullBuild(2))
})

test('Rendered follows the DOM’s update, and reaches the root and deep components too', async () => {
  const { printed, click, rest } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <button id="count" @click="c.N++" vg-content="c.N"></button>
      <main:Child></main:Child>
      <main:Child vg-if="c.N > 0"></main:Child>
    </div>${go(`
      type Root struct{ N int }
      func (c *Root) Rendered() { fmt.Println("root") }`)}`,
    'child.vugu': `<p><main:Deep></main:Deep></p>${go(`
      func (c *Child) Rendered(ctx vugu.RenderedCtx) {
        count := js.Global().Get("document").Call("getElementById", "count")
        fmt.Println("child", ctx.First(), ctx.EventEnv() != nil, count.Get("textContent").String())
      }`)}`,
    'deep.vugu': `<i></i>${go('func (c *Deep) Rendered() { fmt.Println("deep") }')}`,
  })
  await expect
    .poll(() => printed.toSorted())
    .toEqual([ENTERING, 'child true true 0', 'deep', 'root'])
  printed.length = 0
  await click('button')
  await rest()
  await expect
    .poll(() => printed.toSorted())
    .toEqual(['child false true 1', 'child true true 1', 'deep', 'deep', 'root'])
})

test('hooks are promoted from an embedded struct, and have no EventEnv if the BuildEnv has none', async () => {
  const { prints, click } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <main:Child vg-if="!c.Gone"></main:Child><button @click="c.Gone = true">Remove</button>
    </div>${go('type Root struct{ Gone bool }')}`,
    'child.vugu': `<p></p>${go(`
      type Child struct{ hooks }
      type hooks struct{}
      func (*hooks) Init(ctx vugu.InitCtx)         { fmt.Println("init", ctx.EventEnv() == nil) }
      func (*hooks) Compute(ctx vugu.ComputeCtx)   { fmt.Println("compute", ctx.EventEnv() == nil) }
      func (*hooks) Rendered(ctx vugu.RenderedCtx) { fmt.Println("rendered", ctx.EventEnv() == nil) }
      func (hooks) Destroy(ctx vugu.DestroyCtx)    { fmt.Println("destroy", ctx.EventEnv() == nil) }`)}`,
    'main_wasm.go': `package main

      import (
        "github.com/vugu/vugu"
        "github.com/vugu/vugu/domrender"
      )

      func main() {
        buildEnv, _ := vugu.NewBuildEnv()
        renderer, _ := domrender.New("#vugu_mount_point")
        root := &Root{}
        buildEnv.WireComponent(root)
        for ok := true; ok; ok = renderer.EventWait() {
          renderer.Render(buildEnv.RunBuild(root))
        }
      }`,
  })
  await prints('init true', 'compute true', 'rendered false')
  await click('button')
  await prints('destroy true')
})

test('vuguSetup gives the root, and the last wire function hands out a shared service', async () => {
  const { shows, click } = await useApp(fixture('tickets'))
  await shows({ h1: 'Deli counter', '#issued': '0', '.desk': 'No. 1|No. 2' })
  await click('button')
  await shows({ '#issued': '2', '.desk': 'No. 3|No. 4|No. 5' })
})

test('a ModTracker sees changes, and a build does not depend on one', async () => {
  const { prints, shows, click } = await useApp(fixture('tracking'))
  await prints(
    ENTERING,
    'number: true false true',
    'slice: true false true',
    'tagged field: true false true',
    'untagged field: true false false',
    'counter: true false true',
    'own checker: true false true',
    'changes: 1',
    'hashes: true false',
  )
  await click('button')
  await shows({ '#tagged': '0', '#untagged': '1' })
})
