// Apps with a router, which several tests ship.
import { GO_MOD, goScript } from '../cli/go-sources.js'
import { script } from './dist.js'

export const SHOP = {
  'index.html': `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <link rel="stylesheet" href="/site.css">
  <script type="module" nonce="n0" src="/vugu.js"></script>
</head>
<body>
  <header><a id="home" href="/">Tea shop</a></header>
  <main vugu-mount="/root.vugu"></main>
</body>
</html>`,
  'site.css': 'body { font: 20px sans-serif; color: rgb(1, 2, 3) } a { margin-right: 1em }',
  'visits.js': `import { reactive } from '/vugu.js'\nexport const visits = reactive([])`,
  'root.vugu': `
    <nav>
      <a id="sencha" :href="c.router.href('/teas/sencha')">Sencha</a>
      <a id="assam" href="/teas/assam">Assam</a>
    </nav>
    <vg-comp expr="c.page" :name="c.name"></vg-comp>
    <p id="visits">{{ visits.join() }}</p>
    ${script(`
      import { Router } from 'vugu-js/router'
      import { visits } from './visits.js'
      export default class {
        page = null
        name = ''
        init({ eventEnv }) {
          const router = (this.router = new Router(eventEnv))
          router.addRoute('/', ({ path }) => visits.push(path.replace(/(?<=.)\\/$/, '')))
          router.addRouteExact('/', async () => (this.page = await import('./pages/home.vugu')))
          router.addRouteExact('/teas/:name', async ({ params }) => {
            this.page = await import('./pages/tea.vugu')
            this.name = params.name
          })
          return router.start()
        }
      }`)}`,
  'pages/home.vugu': `<h1>Welcome</h1>${script(`export default class { name = '' }`)}`,
  'pages/tea.vugu': `
    <h1>Tea: {{ c.name }}</h1>
    <button @click="c.cups++">{{ c.cups }} cups</button>
    <img :src="leaf">
    <style scoped>h1 { padding-left: 40px; background: url(leaf.svg) no-repeat }</style>
    ${script(`
      const leaf = new URL('leaf.svg', import.meta.url).href
      export default class { name = ''; cups = 0 }`)}`,
  'pages/leaf.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"><circle cx="15" cy="15" r="15" fill="green"/></svg>',
}

export const GO_SHOP = {
  'go.mod': GO_MOD,
  'names/names.go':
    'package names\n\nimport "strings"\n\nfunc Loud(name string) string { return strings.ToUpper(name) }\n',
  'root.vugu': `<div>
    <h1>{{ c.Title }}</h1>
    <button @click='c.Router.MustNavigate("/teas/assam", nil)'>Assam</button>
  </div>
  ${goScript(`import "github.com/vugu/vgrouter"
    type Root struct {
      Title  string
      Router *vgrouter.Router
    }`)}`,
  'main_wasm.go': `//go:build wasm

package main

import (
	"example.com/app/names"
	"github.com/vugu/vgrouter"
	"github.com/vugu/vugu"
	"github.com/vugu/vugu/domrender"
)

func main() {
	renderer, _ := domrender.New("#shop")
	env, _ := vugu.NewBuildEnv(renderer.EventEnv())
	root := &Root{Title: "Welcome", Router: vgrouter.New(renderer.EventEnv())}
	root.Router.MustAddRouteExact("/teas/:name", vgrouter.RouteHandlerFunc(func(match *vgrouter.RouteMatch) {
		root.Title = "Tea: " + names.Loud(match.Params.Get("name"))
	}))
	if err := root.Router.Pull(); err != nil {
		panic(err)
	}
	for ok := true; ok; ok = renderer.EventWait() {
		renderer.Render(env.RunBuild(root))
	}
}
`,
}
