import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })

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
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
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
      ...forbidImports({
        regex: '/(lib|renderer)/|^lit-html|^node:',
        message: 'The interpreter knows neither the library, the renderer nor the platform.',
      }),
    },
  },
  {
    files: ['renderer/**'],
    rules: forbidImports({
      regex: '/lib/|/interpreter/(?!vdom/|errors/)|^node:',
      message: 'The renderer knows only VGNodes (interpreter/vdom) and errors.',
    }),
  },
)
