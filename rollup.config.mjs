// For a quicker local build: MINIFY=0 skips the minifier, and ONLY=vugu,router picks bundles.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import sucrase from '@rollup/plugin-sucrase'
import { licenceNotices } from './spec/build/licence-notices.js'
import { loadedBeside } from './spec/build/loaded-beside.js'
import { minify, minifyHard } from './spec/build/minify.js'
import { slimAcorn } from './spec/build/slim-acorn.js'
import { slimAstring } from './spec/build/slim-astring.js'
import { slimHtmlParser } from './spec/build/slim-html-parser.js'
import { slimLitHtml } from './spec/build/slim-lit-html.js'

const { MINIFY, ONLY } = process.env

const typescript = () =>
  sucrase({ include: '**/*.ts', transforms: ['typescript'], disableESTransforms: true })

const companions = () =>
  loadedBeside({ 'lib/typescript.ts': './typescript.js', 'lib/router/index.ts': './router.js' })

function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message)
  // A script's own `import(url, options)` is passed on as it is, so there is nothing to analyse.
  if (warning.code === 'INVALID_IMPORT_ATTRIBUTE' && warning.id.endsWith('imports.ts')) return
  if (warning.code !== 'CIRCULAR_DEPENDENCY') warn(warning)
}

/** One minified module with its dependencies inside. */
const selfContained = (input, file, plugins, { minifier = minify, ...output } = {}) => ({
  input,
  output: { file, sourcemap: true, generatedCode: 'es2015', inlineDynamicImports: true, ...output },
  plugins: [typescript(), ...plugins, MINIFY !== '0' && minifier(), licenceNotices()],
  onwarn,
})

const bundles = {
  vugu: selfContained(
    'lib/index.ts',
    'dist/vugu.js',
    [
      companions(),
      slimAcorn(),
      slimAstring(),
      slimHtmlParser(),
      slimLitHtml(),
      // lit-html's build for Node is its browser build, except that it loads without a DOM.
      nodeResolve({ exportConditions: ['node', 'production'] }),
    ],
    { minifier: minifyHard },
  ),

  router: selfContained('lib/router/index.ts', 'dist/router.js', [nodeResolve()]),

  typescript: selfContained('lib/typescript.ts', 'dist/typescript.js', [
    nodeResolve({ browser: true }),
    commonjs(),
  ]),

  // For bundlers and Node. One build, so that the three entries share one copy of the library.
  modules: {
    input: { index: 'lib/index.ts', node: 'lib/node.ts', cli: 'lib/cli/main.ts' },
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
    plugins: [typescript(), companions()],
    onwarn,
  },

  editor: selfContained(
    'demos/playground/editor.js',
    'demos/vendor/editor.js',
    [nodeResolve({ browser: true })],
    { sourcemap: false },
  ),
}

// A chunk left by an earlier build would be packed with this one.
if (!ONLY) rmSync('dist', { recursive: true, force: true })
mkdirSync('demos/vendor', { recursive: true })
copyFileSync('node_modules/todomvc-app-css/index.css', 'demos/vendor/todomvc.css')

export default Object.entries(bundles)
  .filter(([name]) => !ONLY || ONLY.split(',').includes(name))
  .map(([, bundle]) => bundle)
