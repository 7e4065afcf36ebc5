// For a quicker local build: MINIFY=0 skips the minifier, and ONLY=vugu,router picks bundles.
import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import alias from '@rollup/plugin-alias'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import sucrase from '@rollup/plugin-sucrase'
import terser from '@rollup/plugin-terser'
import license from 'rollup-plugin-license'
import { goAsText } from './interpreter/go/packages/go-as-text.js'

const { MINIFY, ONLY } = process.env

const typescript = () =>
  sucrase({ include: '**/*.ts', transforms: ['typescript'], disableESTransforms: true })

/** These have bundles of their own, which the library loads from beside itself when they are used. */
const companions = () =>
  alias({
    entries: [
      { find: /^.*\/typescript\/strip-types\.js$/, replacement: './typescript.js' },
      { find: /^.*\/router\/index\.js$/, replacement: './router.js' },
      { find: /^\.\.\/(\.\.\/)?go\/index\.js$/, replacement: './go.js' },
    ],
    customResolver: (id) => ({ id, external: true }),
  })

/** The browser's own decoder takes the place of the table of character references. */
const browserDecoder = () =>
  alias({
    entries: { 'entities/decode': resolve('lib/loading/browser-decoder.ts') },
    // The stand-in itself passes on the rest of the real module.
    customResolver: (id, importer) => (importer === id ? null : id),
  })

/** The package's other builds read `process.env`, or cannot be tree-shaken. */
const reactivityForBrowsers = () =>
  alias({ entries: { '@vue/reactivity': '@vue/reactivity/dist/reactivity.esm-browser.prod.js' } })

/** Starts a bundle with the licence of this project and of each package in it. */
function licenceNotices() {
  const own = { name: 'vugu-js', licenseText: readFileSync('LICENSE', 'utf8') }
  const notice = ({ name, licenseText }) => {
    if (!licenseText) throw new Error(`${name} has no licence file to quote.`)
    return `${name}: ${licenseText.replace(/\s+/g, ' ').trim()}`
  }
  const options = {
    sourcemap: true,
    banner: {
      commentStyle: 'none',
      content:
        '/*! @license\n<%= dependencies.concat(data.own).map(data.notice).join("\\n") %>\n*/',
      data: { own, notice },
    },
  }
  return {
    name: 'licence-notices',
    // One plugin for all chunks would give each the packages of those before it too.
    renderChunk(...values) {
      return license(options).renderChunk.apply(this, values)
    },
  }
}

/** Where the subject itself is recursive, the files of one folder may import each other. */
const RECURSIVE_FOLDERS = [
  'interpreter/2-compile', // A tag has children, and a child is a tag.
  'interpreter/3-run/components', // An instance has hooks, and a hook's context its instance.
  'interpreter/go/1-parse', // An expression holds a function, and that holds statements.
  'interpreter/go/2-check', // The same, and a type holds expressions.
  'interpreter/go/2-check/types', // A type is made of types.
  'interpreter/go/3-emit', // A function holds statements, and they hold functions.
  'renderer/dom/2-patch', // A view has regions, and a region shows views.
  'lib/loading', // A file imports files.
].map((folder) => resolve(folder))

function isExpectedCircle({ ids }) {
  if (ids.every((id) => id.includes('node_modules'))) return true
  return RECURSIVE_FOLDERS.some((folder) => ids.every((id) => dirname(id) === folder))
}

function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message)
  // A script's own `import(url, options)` is passed on as it is, so there is nothing to analyse.
  if (warning.code === 'INVALID_IMPORT_ATTRIBUTE' && warning.id.endsWith('imports.ts')) return
  if (warning.code !== 'CIRCULAR_DEPENDENCY' || !isExpectedCircle(warning)) warn(warning)
}

const minify = (compress) =>
  terser({
    ecma: 2022,
    module: true,
    compress: { passes: 2, ...compress },
    // acorn's tables of letters take less room, gzipped, as escapes.
    format: { comments: false, ascii_only: true },
  })

/** One minified module with its dependencies inside. */
const selfContained = (input, file, plugins, { compress, ...output } = {}) => ({
  input,
  output: { file, sourcemap: true, generatedCode: 'es2015', inlineDynamicImports: true, ...output },
  plugins: [...plugins, typescript(), MINIFY !== '0' && minify(compress), licenceNotices()],
  onwarn,
})

const bundles = {
  vugu: selfContained('lib/index.ts', 'dist/vugu.js', [
    companions(),
    browserDecoder(),
    reactivityForBrowsers(),
    // lit-html's build for Node is its browser build, except that it loads without a DOM.
    nodeResolve({ exportConditions: ['node', 'production'] }),
  ]),

  router: selfContained('lib/router/index.ts', 'dist/router.js', [nodeResolve()]),

  typescript: selfContained('lib/typescript/strip-types.ts', 'dist/typescript.js', [
    nodeResolve({ browser: true }),
    commonjs(),
  ]),

  // Each Go package that go.js does not hold is a file in dist/go/, which takes the run time from it.
  go: {
    ...selfContained('lib/go/index.ts', undefined, [goAsText(), nodeResolve()], {
      // A function that is moved into its one caller is made anew at each call. For a generator,
      // such as a wait on a channel, that costs ten times as much as the call.
      compress: { reduce_funcs: false },
      dir: 'dist',
      inlineDynamicImports: false,
      entryFileNames: 'go.js',
      chunkFileNames: ({ facadeModuleId: id }) =>
        `go/${id?.match(/packages.(.*?)(.index\.ts|\.go)$/)?.[1].replace(/\W/g, '-') ?? 'shared-[name]'}.js`,
    }),
    preserveEntrySignatures: 'allow-extension',
  },

  // For bundlers and Node. One build, so that the entries share one copy of the library.
  modules: {
    input: {
      index: 'lib/index.ts',
      node: 'lib/node.ts',
      cli: 'lib/cli/main.ts',
      'cli-go': 'lib/cli/run/worker.ts',
      'cli-page': 'lib/cli/deploy/process/child.ts',
      'cli-page-imports': 'lib/cli/deploy/process/import-hooks.ts',
    },
    external: (id, importer) => importer && !id.startsWith('.') && !isAbsolute(id),
    output: {
      dir: 'dist',
      sourcemap: true,
      generatedCode: 'es2015',
      chunkFileNames: 'chunk-[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      banner: ({ isEntry, name }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
    plugins: [companions(), typescript()],
    onwarn,
  },

  editor: selfContained(
    'demos/playground/editor.js',
    'demos/vendor/editor.js',
    [nodeResolve({ browser: true })],
    { sourcemap: false },
  ),

  // Not a module, after which Firefox takes no import map.
  frame: selfContained('demos/playground/frame/main.js', 'demos/vendor/frame.js', [], {
    sourcemap: false,
    format: 'iife',
  }),
}

// A chunk left by an earlier build would be packed with this one.
if (!ONLY) rmSync('dist', { recursive: true, force: true })
mkdirSync('demos/vendor', { recursive: true })
copyFileSync('node_modules/todomvc-app-css/index.css', 'demos/vendor/todomvc.css')

export default Object.entries(bundles)
  .filter(([name]) => !ONLY || ONLY.split(',').includes(name))
  .map(([, bundle]) => bundle)
