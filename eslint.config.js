import { dirname, join, relative, sep } from 'node:path'
import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Every source folder. A file takes values from its own folder, and from those above it here. */
const FOLDER_ORDER = [
  'interpreter',
  'interpreter/errors',
  'interpreter/vdom/css',
  'interpreter/vdom',
  'interpreter/1-read',
  'interpreter/3-run/scheduling',
  'interpreter/3-run/tracking',
  'interpreter/3-run/markup',
  'interpreter/3-run/components',
  'interpreter/2-compile/styles',
  'interpreter/2-compile/directives',
  'interpreter/2-compile',
  'interpreter/javascript/1-parse',
  'interpreter/javascript/3-run',
  'interpreter/javascript/2-translate',
  'interpreter/javascript',
  'interpreter/javascript/check',
  'interpreter/go/errors',
  'interpreter/go/1-parse',
  'interpreter/go/2-check/constants',
  'interpreter/go/2-check/types',
  'interpreter/go/2-check',
  'interpreter/go/runtime',
  'interpreter/go/3-emit',
  'interpreter/go/packages',
  'interpreter/go/loading',
  'interpreter/go',
  'interpreter/go/components/1-gather',
  'interpreter/go/components/4-run',
  'interpreter/go/components/2-check',
  'interpreter/go/components/3-emit',
  'interpreter/go/components',

  'renderer/static',
  'renderer/static/1-prepare',
  'renderer/static/2-write',
  'renderer/dom/browser',
  'renderer/dom/input',
  'renderer/dom/transitions',
  'renderer/dom/1-prepare',
  'renderer/dom/3-bind',
  'renderer/dom/2-patch',
  'renderer/dom/page',
  'renderer/dom/hydration',
  'renderer/dom',

  'lib/router/paths',
  'lib/router/host',
  'lib/router/viewport',
  'lib/router/page',
  'lib/router',
  'lib/typescript',
  'lib/go',
  'lib/loading',
  'lib/app',
  'lib/static',
  'lib/page',
  'lib',
  'lib/cli/terminal',
  'lib/cli/go',
  'lib/cli/check',
  'lib/cli/serve',
  'lib/cli/run',
  'lib/cli',
]

/** Go's packages lie in folders by their import paths, and count as one. */
const folderOf = (file) =>
  relative(import.meta.dirname, dirname(file))
    .replaceAll(sep, '/')
    .replace(/(?<=^interpreter\/go\/packages)\/.*/, '')

const folderOrder = {
  create({ filename, report }) {
    const own = folderOf(filename)
    function checkImport({ source, importKind, exportKind }) {
      if (!source?.value?.startsWith('.') || (importKind ?? exportKind) === 'type') return
      const other = folderOf(join(dirname(filename), source.value))
      if (FOLDER_ORDER.indexOf(other) <= FOLDER_ORDER.indexOf(own)) return
      const message = `${own} may take only types from ${other}: see FOLDER_ORDER. Pass the value in.`
      report({ node: source, message })
    }
    if (!FOLDER_ORDER.includes(own)) {
      return { Program: (node) => report({ node, message: `Add ${own} to FOLDER_ORDER.` }) }
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration':
        checkImport,
    }
  },
}

const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })

const OUTSIDE_INTERPRETER = {
  regex: '/(lib|renderer)/|^lit-html|^node:',
  message: 'The interpreter knows neither the library, the renderer nor the platform.',
}

const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
)

export default defineConfig(
  globalIgnores(['dist', 'demos/vendor', 'spec/**/fixtures']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    plugins: { layout: { rules: { 'folder-order': folderOrder } } },
    rules: {
      'layout/folder-order': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/cli/**', 'lib/node.ts'],
    rules: forbidImports({
      regex: '^node:|/cli/',
      message: 'This code reaches the browser: keep Node and the command line out of it.',
    }),
  },
  {
    files: ['interpreter/**'],
    rules: {
      'no-restricted-globals': ['error', ...domGlobals, 'fetch', 'navigator', 'process'],
      ...forbidImports(OUTSIDE_INTERPRETER, {
        regex: '/javascript/|^(acorn|astring)$',
        message: 'Only interpreter/javascript knows JavaScript. Go through 2-compile/language.ts.',
      }),
    },
  },
  { files: ['interpreter/javascript/**'], rules: forbidImports(OUTSIDE_INTERPRETER) },
  {
    files: ['interpreter/go/**'],
    rules: forbidImports(OUTSIDE_INTERPRETER, {
      regex: '/javascript/|^acorn$',
      message: 'Go writes JavaScript, and never reads it.',
    }),
  },
  {
    files: ['renderer/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['document', 'window'].map((name) => ({
          name,
          message: 'An app may be in an iframe or a pop-up: use documentOf or windowOf a node.',
        })),
      ],
      ...forbidImports({
        regex: '/lib/|/interpreter/(?!vdom/|errors/)|^node:',
        message: 'The renderer knows only VGNodes (interpreter/vdom) and errors.',
      }),
    },
  },
)
