import { didYouMean } from './suggest.js'

export const LATE_SCRIPT =
  ' If a <script src> defines it, that loads after the first build: use it in rendered() or vg-js-create, or import it.'

export const PRIVATE_IN_STORE =
  " A store's proxy cannot reach #private members: make them public, or call the method on vugu.toRaw(object)."

/** Every fault and warning, by its stable code. docs/errors.md lists the same codes. */
export const catalogue = {
  // Markup
  'unterminated-quote': (name: string) => `The value of ${name} lacks its closing quote. Add it.`,
  'unterminated-tag': (start: string, end: string) => `${start} is never closed. Add ${end}.`,
  'missing-end-tag': (name: string) => `<${name}> has no end tag. Add </${name}>.`,
  'invalid-nesting': (inner: string, outer: string, parent?: string) =>
    `A browser that parses this HTML will not leave ${inner} in <${outer}>. ${parent ? `Put it in <${parent}>` : 'Move it, or use another element'}.`,
  'unterminated-interpolation': () =>
    'This {{ is never closed. Add }}, or put vg-pre on the element to show it as text.',
  'orphan-else': (name: string) =>
    `${name} has no vg-if to follow. Put it right after an element with vg-if or vg-else-if.`,
  'unknown-directive': (name: string, guess?: string) =>
    `${name} is not known${didYouMean(guess, 'See docs/markup.md for what is.')}`,
  'vue-syntax': (name: string, instead: string) => `${name} is Vue's. Write ${instead}.`,
  'unknown-modifier': (name: string, guess?: string, advice = 'Remove it.') =>
    `.${name} is not a modifier here${didYouMean(guess, advice)}`,
  'misplaced-directive': (name: string, place: string) =>
    `${name} belongs ${place}. Move it there.`,
  'bad-modifiers': (written: string, advice: string) =>
    `${written} cannot work as it is. ${advice}`,
  'bad-transition': () =>
    'vg-transition takes a plain name, which its classes start with. Write vg-transition="fade", or no value.',
  'idle-transition': () =>
    'Nothing brings or takes this element, so its vg-transition never runs. Put it beside the vg-if, vg-for, vg-key or vg-show, or add .appear.',
  'static-interpolation': (name: string, expression: string) =>
    `{{ }} is plain text in an attribute. Write :${name}="${expression}".`,
  'missing-attribute': (tag: string, name: string) => `<${tag}> needs ${name}="…". Add it.`,
  'bad-loop': () =>
    'vg-for takes "item of list", "i, item := range list" or "i := 0; i < n; i++". Use one of these.',
  'not-assignable': (name: string) =>
    `${name} cannot assign to this. Give it a field or a property, such as c.name or item.name.`,

  // Styles
  'outside-scope': (selector: string) =>
    `${selector} is not an element of this file, so this scoped rule matches nothing. Write :global(${selector}).`,
  'unscoped-import': () =>
    'What @import loads is not scoped, and reaches the whole page. Copy its rules here, or move it to a <style> without scoped.',
  'style-name-clash': (rule: string, file: string) =>
    `${file} has a different ${rule}, and the whole page shares that name. Rename one of them.`,

  // Code
  'bad-expression': (reason: string) => `${reason}. Write valid JavaScript here.`,
  'bad-script': (reason: string) => `${reason}. Correct the component script.`,
  'go-syntax': (found: string, instead: string) => `${found} is Go. Write ${instead}.`,
  'unknown-name': (name: string, guess?: string) =>
    `${name} is not defined${didYouMean(guess, 'Declare or import it in the script.')}`,
  'shadowed-field': (name: string) =>
    `${name} here is window.${name}, not the field; did you mean c.${name}? If not, write window.${name}.`,
  'unknown-field': (name: string, guess: string) =>
    `The component has no c.${name}${didYouMean(guess)}`,
  'expression-threw': (reason: string, guess?: string) => reason + didYouMean(guess),
  'handler-threw': (reason: string, guess?: string) => reason + didYouMean(guess),
  'hook-threw': (reason: string) => `${reason}.`,
  'script-threw': (reason: string) => `${reason}.`,
  'render-failed': (reason: string) => `The browser refused this output: ${reason}.`,
  'not-iterable': (type: string) =>
    `vg-for cannot loop over this ${type}. Give it an array, an iterable, an object or a count.`,
  'duplicate-key': (key: string) => `Two items have the key ${key}. Give each its own vg-key.`,
  'unsafe-value': (place: string) =>
    `This value for ${place} could run as code, so it is left out. If you trust it, wrap it in vugu.HTML().`,
  'lock-held': (where: string) =>
    `A lock is still held, so nothing renders. Call unlockRender() after the eventEnv.lock() ${where}.`,
  'compute-loop': (name: string) =>
    `The async compute of ${name} assigns a field each time, which renders and so runs it again, for ever. Do this work in init, or assign only when the result differs.`,

  // Components
  'unknown-component': (tag: string, advice: string) => `<${tag}> is not a component${advice}`,
  'not-a-component': (what: string) =>
    `${what} is not a component. Use a class, from a .vugu file or with a build() method.`,
  'unknown-input': (name: string, component: string, guess?: string) =>
    `${component} has no field for ${name}${didYouMean(guess, 'Declare the field in its class.')}`,
  'unused-class': (name: string) =>
    `The class ${name} is not this file's component. Write export default before it, in a <script type="module">.`,
  'missing-provider': (key: string, guess?: string) =>
    `No component above this one provides ${key}${didYouMean(guess, 'Call ctx.provide in the init of one, before any await, or pass a fallback to inject.')}`,
  'bad-watch': () => 'watch takes two functions. Write ctx.watch(() => this.name, (now) => …).',
  'repeated-watch': () => 'This adds one more watcher in every render. Call watch in init.',
  'bad-tag': (tag: string) =>
    `<${tag}> cannot be registered. Use a name of your own, like my-line.`,
  'needs-hyphen': (tag: string) =>
    `<${tag}> cannot run in the page, as its name has no hyphen. Rename it, like my-${tag}.`,
  'loaded-twice': (url: string) =>
    `The page has a second copy of the library, ${url}. Use one URL for it everywhere.`,
  'missing-target': (target: string) =>
    `The page has no ${target} to mount in. Add that element, or pass another target.`,
  'hydration-mismatch': (found: string, expected: string) =>
    `The HTML has ${found} where this renders ${expected}, so it is repaired. Start the app with the state that the HTML was written from.`,
  'hydration-failed': (reason: string) =>
    `The HTML could not be taken over (${reason}), so it is replaced. Look for other code that changes it while the app starts.`,
  'missing-destination': (target: string) =>
    `<vg-teleport> cannot go to ${target}, so its content stays in place. Name an element that is in the page, outside that content.`,

  // Loading
  'file-not-found': (url: string, status: string) =>
    `${url} was not found${status}. Check its name and folder.`,
  'fetch-failed': (url: string, reason: string) =>
    `${url} could not be read (${reason}). Check the address and the server.`,
  'cors-refused': (url: string) =>
    `CORS refused ${url}. Serve it with the header Access-Control-Allow-Origin, or from the page's origin.`,
  'file-protocol': (url: string) =>
    `A page opened from file: cannot fetch ${url}. Serve the folder (vugu serve), or use <template vugu>.`,
  'index-fallback': (url: string) =>
    `The server answered ${url} with its index.html, so the file is missing. Check its name and folder.`,
  'no-base-url': (url: string) => `This page has no address to resolve ${url} by. Use a full URL.`,
  'bad-encoding': () => 'This file is not UTF-8, and does not name its encoding. Save it as UTF-8.',
  'import-failed': (specifier: string, reason: string) =>
    `${specifier} could not be imported: ${reason}. Check the path, the names and the import map.`,
  'import-cycle': (cycle: string) =>
    `This import is used before it has loaded, as the files form a cycle: ${cycle}. Use it inside a method instead.`,
  'unmarked-go': () => 'This script is not read as Go. Write <script type="application/x-go">.',
  'go-not-loaded': (reason: string) =>
    `Go needs go.js, which could not be loaded (${reason}). Copy dist/go.js and the folder dist/go/ to beside vugu.js.`,
  'csp-blocked': () =>
    "The Content Security Policy lets no template compile. Add blob: or a nonce to script-src (or 'unsafe-eval').",

  // Router
  'unclear-pattern': (pattern: string, advice: string) =>
    `The route ${pattern} does not match as it reads. ${advice}`,

  // Limits
  'file-too-large': () => 'This file is over 5 MB. Split it, or fetch the data separately.',
  'nesting-too-deep': () => 'Elements nest over 500 deep here. Look for missing end tags.',
  'components-too-deep': (cycle: string) =>
    `Components nest over 500 deep: ${cycle}. End the recursion with vg-if.`,
  'unsettled-compute': (name: string, state: string) =>
    `The compute of ${name} ${state}, so the HTML is written without waiting for it. Fetch in init.`,
  'loop-too-long': () => 'This loop has over 1,000,000 iterations. Check its end condition.',
  'watch-loop': () =>
    'This watcher has run 100 times in one render, and its value still changes. It must not assign what it watches, and its getter must not make a new instance each time.',
  'render-loop': () =>
    '100 renders in a row each asked for another. Ask for a render only when something changed.',
}

export type Catalogue = typeof catalogue
