// The pieces that Go apps are made of in the tests of `vugu serve`.

export const GO_MOD = 'module example.com/app\n\ngo 1.22\n'

export const goScript = (code) => `<script type="application/x-go">\n${code}\n</script>`

export const GO_ROOT = `<p>Hi</p>${goScript('type Root struct{}')}`

/** A file of a package, which has only imports. */
export const importing = (name, ...paths) =>
  `package ${name}\n\n${paths.map((path) => `import _ "${path}"\n`).join('')}`

/** A main package for the browser, with these statements in `main`. */
export const clientMain = (body = 'domrender.New("#vugu_mount_point")', rest = '') =>
  `//go:build wasm

package main

import "github.com/vugu/vugu/domrender"

func main() {
	${body}
}
${rest}`

export const SERVER_MAIN = 'package main\n\nimport "net/http"\n\nfunc main() { http.Get("") }\n'

/** A page that loads an app as WebAssembly. */
export const wasmPage = (wasm = 'main.wasm', loader = 'wasm_exec.js') => `<!doctype html>
<script src="${loader}"></script>
<h1>Own page</h1>
<div id="vugu_mount_point">Loading</div>
<script>
  const go = new Go()
  WebAssembly.instantiateStreaming(fetch('${wasm}'), go.importObject).then((result) => go.run(result.instance))
</script>`
