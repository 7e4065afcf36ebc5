/** Where a plain string would become code or markup. docs/security.md gives the model. */

const URL_NAMES =
  /^(href|xlink:href|src|data|action|formaction|poster|background|cite|ping|to|from|by|values)$/
const FRAMES = /^(iframe|frame|object|embed)$/

export type Check = (text: string) => boolean

const always: Check = () => true

/** Browsers skip control characters and spaces before a scheme, and tabs and breaks inside it. */
const squeeze = (url: string): string => url.replace(/[\0- ]+/g, '')

const isScriptUrl: Check = (url) => url.includes(':') && /^(java|vb)script:/i.test(squeeze(url))
const holdsScriptUrl: Check = (list) => list.split(';').some(isScriptUrl)
const isDocumentUrl: Check = (url) =>
  isScriptUrl(url) || /^data:[^,]*(html|xml)/i.test(squeeze(url))

/** The test for values that must not reach an attribute, if any could do harm there. */
export function attributeCheck(element: string, name: string): Check | undefined {
  if (/^on[a-z]{3}/.test(name) || name === 'srcdoc') return always
  if (element === 'script' && /^(src|href|xlink:href|type)$/.test(name)) return always
  if (!URL_NAMES.test(name)) return undefined
  if (name === 'values') return holdsScriptUrl
  return FRAMES.test(element) ? isDocumentUrl : isScriptUrl
}

/** The same for a property. */
export function propertyCheck(element: string, property: string): Check | undefined {
  const name = property.toLowerCase()
  if (name === 'innerhtml' || name === 'outerhtml') return always
  if (element === 'script' && /text/.test(name)) return always
  if (name === 'protocol') return (text) => isScriptUrl(`${text}:`)
  // Unlike the attribute, a handler property ignores strings.
  return name.startsWith('on') ? undefined : attributeCheck(element, name)
}

/** Whether a script of this type is inert data, such as JSON, rather than code. */
export function isDataScript(type: string | undefined): boolean {
  return /^\s*(\w+\/(\S+\+)?json|text\/(plain|template|x-template))\s*$/i.test(type ?? '')
}
