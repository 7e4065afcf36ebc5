import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { goAsText } from './interpreter/go/packages/go-as-text.js'

const source = (path) => fileURLToPath(new URL(path, import.meta.url))

const literally = (text) => text.replace(/[^\w ]/g, '\\$&')

const INSTALL_TESTS = 'spec/package/install/*.test.js'

/** These need Go itself. */
const GO_ORACLE = 'spec/go/oracle/**/*.test.js'

/** Tests of the source's structure, of the files in dist/ themselves, or of what only the build for Node does. */
const NEVER_BUNDLED = ['spec/{package,cli,docs,architecture}/**', 'spec/go/{parse,check}/**']

/** Nothing in these reaches lit-html. */
const NEVER_RENDERED = ['spec/{go,parse}/**']

const IN_EVERY_BROWSER = 'spec/{demos,forms,focus,styles}/**/*.browser.test.js'

/** The tests that the WebKit run leaves out, by their names. */
const NOT_IN_WEBKIT = [
  // WebKit's stack traces give neither a file nor a line for evaluated code.
  'an error in a handler is marked when it happens, and only once',
  // Nor does it tell a sandboxed frame more of what such code throws than "Script error."
  'an error in a timer is marked at its line',
]

const WITHOUT_BROWSER = {
  include: ['spec/**/*.test.js'],
  exclude: ['**/*.browser.test.js', GO_ORACLE, ...NEVER_BUNDLED],
}

/** What `vitest --mode NAME` runs. */
const SUITES = {
  test: { include: ['spec/**/*.test.js'], exclude: [INSTALL_TESTS, GO_ORACLE] },
  // The tests that import the library, on the minified files in place of the source.
  bundle: {
    ...WITHOUT_BROWSER,
    // dist/vugu.js leaves named references to a DOM, which these cases do not have.
    testNamePattern: /^(?!.*&copy;)/,
  },
  // The same tests on lit-html's development build, which users of Vite get.
  'lit-dev': { ...WITHOUT_BROWSER, exclude: [...WITHOUT_BROWSER.exclude, ...NEVER_RENDERED] },
  package: { include: [INSTALL_TESTS], hookTimeout: 900_000 },
  go: {
    include: [GO_ORACLE],
    globalSetup: 'spec/go/oracle/find-go.js',
    chaiConfig: { truncateThreshold: 1000 },
  },
  firefox: { include: [IN_EVERY_BROWSER, 'spec/hydration/*.browser.test.js'] },
  webkit: {
    include: [
      IN_EVERY_BROWSER,
      'spec/router/demo.browser.test.js',
      'spec/support/webkit/*.test.js',
    ],
    testNamePattern: new RegExp(`^(?!${NOT_IN_WEBKIT.map(literally).join('|')})`),
  },
}

export default defineConfig(({ mode }) => {
  if (mode === 'firefox' || mode === 'webkit') process.env.BROWSER = mode
  const [library, router] =
    mode === 'bundle' ? ['dist/vugu.js', 'dist/router.js'] : ['lib/node.ts', 'lib/router/index.ts']
  const lit = `node_modules/lit-html/node/${mode === 'lit-dev' ? 'development/' : ''}`
  return {
    plugins: [goAsText()],
    resolve: {
      alias: [
        { find: /^vugu-js$/, replacement: source(library) },
        { find: /^vugu-js\/router$/, replacement: source(router) },
        {
          find: /^vugu-js\/go$/,
          replacement: source(mode === 'bundle' ? 'dist/go.js' : 'interpreter/go/index.ts'),
        },
        { find: /^lit-html$/, replacement: source(`${lit}lit-html.js`) },
        { find: /^lit-html\//, replacement: source(lit) },
      ],
    },
    test: {
      // A file that starts with a `@vitest-environment jsdom` comment gets a DOM.
      environment: 'node',
      globalSetup: 'spec/support/ensure-browser.js',
      setupFiles: 'spec/support/console.js',
      maxWorkers: 2,
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 30_000 } },
      ...SUITES[mode],
    },
  }
})
