// Makes `src`, `href` and `url()` find the project's files. A frame without an origin can have no
// service worker, so each URL is exchanged on its way into the document.

const LOADERS = [
  [HTMLImageElement, 'src'],
  [HTMLScriptElement, 'src'],
  [HTMLLinkElement, 'href'],
]

const loadsFrom = (element, name) =>
  name === 'src' || (/^(xlink:)?href$/.test(name) && /^(link|image)$/.test(element.localName))

/** Passes each value that is assigned to a property through `filter`. `owner` is the class that defines it. */
function filterSetter(type, name, filter, owner = type) {
  const property = Object.getOwnPropertyDescriptor(owner.prototype, name)
  Object.defineProperty(type.prototype, name, {
    ...property,
    set(value) {
      property.set.call(this, filter(String(value ?? '')))
    },
  })
}

export function redirectAssets(folder) {
  function redirected(element, name, value) {
    if (name === 'style') return folder.loadableCss(String(value))
    return loadsFrom(element, name) ? folder.loadable(String(value)) : value
  }

  // These act before the browser can ask the server for the file.
  const { setAttribute } = Element.prototype
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, redirected(this, name, value))
  }
  for (const [type, name] of LOADERS) filterSetter(type, name, (url) => folder.loadable(url))
  filterSetter(HTMLStyleElement, 'textContent', (css) => folder.loadableCss(css), Node)

  function redirectElement(element) {
    for (const attribute of element.attributes) {
      const value = redirected(element, attribute.name, attribute.value)
      if (value !== attribute.value) attribute.value = value
    }
    for (const text of element.localName === 'style' ? element.childNodes : []) {
      const css = folder.loadableCss(text.textContent)
      if (css !== text.textContent) text.textContent = css
    }
  }

  // This finds the rest, such as what was parsed from HTML.
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      const changed = target instanceof Element ? target : target.parentElement
      if (changed) redirectElement(changed)
      for (const node of addedNodes) {
        if (node instanceof Element) [node, ...node.querySelectorAll('*')].forEach(redirectElement)
      }
    }
  }).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['src', 'href', 'style'],
  })
}
