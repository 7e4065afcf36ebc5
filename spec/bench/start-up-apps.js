// The same app in three dialects: a tree of to-do panels, one to a file.

const panel = (name, prefix, path, children) => `
  <section class="panel">
    <h2>{{ ${path}title }}</h2>
    <input ${prefix}-model="${path}draft" placeholder="New item for ${name}">
    <button :disabled="!${path}draft" @click="${path}add()">Add</button>
    <ul>
      <li ${prefix}-for="item of ${path}items" ${prefix === 'vg' ? 'vg-key' : ':key'}="item.id" :class="{ done: item.done }">
        <a @click="item.done = !item.done">{{ item.text }}</a>
      </li>
    </ul>
    <p ${prefix}-if="${path}items.length > 0">{{ ${path}items.length }} items in ${name}</p>
    ${children.join('')}
  </section>`

const ITEMS = `['Plan', 'Build', 'Check'].map((text, id) => ({ id, text, done: false }))`
const ADD = `add() {
  this.items.push({ id: this.items.length, text: this.draft, done: false })
  this.draft = ''
}`

const classOf = (name) => name[0].toUpperCase() + name.slice(1)
const vueMarkup = (name, children) =>
  panel(
    name,
    'v',
    '',
    children.map((child) => `<${classOf(child)} />`),
  )
const vueScript = (name, children, extension, template = '') => `
  ${children.map((child) => `import ${classOf(child)} from './${child}${extension}'`).join('\n')}
  export default {
    ${template}
    components: { ${children.map(classOf)} },
    data: () => ({ title: '${name}', draft: '', items: ${ITEMS} }),
    methods: { ${ADD} },
  }`

const DIALECTS = {
  vugu: {
    extension: '.vugu',
    component: (name, children) => `
      ${panel(
        name,
        'vg',
        'c.',
        children.map((child) => `<main:${classOf(child)} />`),
      )}
      <script type="module">
        export default class {
          title = '${name}'
          draft = ''
          items = ${ITEMS}
          ${ADD}
        }
      </script>`,
    page: `
      <script type="module" src="/library/vugu.js"></script>
      <div vugu-mount="root.vugu"></div>`,
  },
  vue: {
    extension: '.js',
    component: (name, children) =>
      vueScript(name, children, '.js', `template: \`${vueMarkup(name, children)}\`,`),
    page: `
      <div id="app"></div>
      <script type="module">
        import { createApp } from '/library/vue.js'
        import Root from './root.js'
        createApp(Root).mount('#app')
      </script>`,
  },
  'vue3-sfc-loader': {
    extension: '.vue',
    component: (name, children) => `
      <template>${vueMarkup(name, children)}</template>
      <script>${vueScript(name, children, '.vue')}</script>`,
    page: `
      <div id="app"></div>
      <script type="module">
        import * as Vue from '/library/vue-runtime.js'
        import { loadModule } from '/library/vue3-sfc-loader.js'
        const getFile = async (url) => (await fetch(url)).text()
        const options = { moduleCache: { vue: Vue }, getFile, addStyle() {} }
        Vue.createApp(await loadModule('./root.vue', options)).mount('#app')
      </script>`,
  },
}

/** The root has seven children, and every other file six: 50 files make three levels. */
function childrenOf(index, fileCount) {
  const [first, count] = index === 0 ? [1, 7] : [2 + index * 6, 6]
  return Array.from({ length: count }, (_, i) => first + i).filter((child) => child < fileCount)
}

const nameOf = (index) => (index === 0 ? 'root' : `panel${index}`)

// The clock starts at the page's first script, which leaves out the navigation that all share.
const stopwatch = (fileCount) => `<script>
  {
    const start = performance.now()
    window.firstRender = new Promise((resolve) => {
      new MutationObserver(() => {
        if (document.querySelectorAll('.panel > p').length < ${fileCount}) return
        const script = performance.now() - start
        document.body.getBoundingClientRect()
        resolve({ script, total: performance.now() - start })
      }).observe(document, { childList: true, subtree: true })
    })
  }
</script>`

/** The files of an entry's app, by name. `window.firstRender` in its page gives the times. */
export function startUpApp(entry, fileCount) {
  const { extension, component, page } = DIALECTS[entry]
  const files = { 'index.html': `<!doctype html>${stopwatch(fileCount)}${page}` }
  for (let index = 0; index < fileCount; index++) {
    files[nameOf(index) + extension] = component(
      nameOf(index),
      childrenOf(index, fileCount).map(nameOf),
    )
  }
  return files
}

/** The text of that app once it has rendered, without whitespace. */
export function startUpText(fileCount, index = 0) {
  const name = nameOf(index)
  const children = childrenOf(index, fileCount).map((child) => startUpText(fileCount, child))
  return `${name}AddPlanBuildCheck3itemsin${name}${children.join('')}`
}
