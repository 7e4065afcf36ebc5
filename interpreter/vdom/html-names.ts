const words = (list: string): string[] => list.split(/\s+/)

export const VOID_ELEMENTS = new Set(
  words('area base br col embed hr img input link meta param source track wbr'),
)

/** Elements that hold text alone, so that even trusted markup is text in them. */
export const TEXT_ONLY = /^(script|style|textarea|title)$/

/** What a table is made of, apart from the `table` itself. */
export const TABLE_PARTS = words('caption colgroup col thead tbody tfoot tr td th')

/** These hold no text, and next to nothing but the elements that need them. */
export const HOLDS_NO_TEXT = /^(table|thead|tbody|tfoot|tr|colgroup|head)$/

export const BLOCK_ELEMENTS =
  words(`address article aside blockquote center dd details dialog div dl
  dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p
  pre search section summary table ul`)

const CAMEL_CASE_SVG_ELEMENTS = words(`animateMotion animateTransform clipPath feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge
  feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
  foreignObject linearGradient radialGradient textPath`)

const CAMEL_CASE_SVG_ATTRIBUTES = words(`attributeName attributeType baseFrequency baseProfile
  calcMode clipPathUnits diffuseConstant edgeMode filterUnits gradientTransform gradientUnits
  kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust limitingConeAngle
  markerHeight markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength
  patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha
  preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions
  specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale
  systemLanguage tableValues targetX targetY textLength viewBox xChannelSelector yChannelSelector`)

/** The elements of SVG and MathML that HTML does not have too, in lower case. */
export const FOREIGN_ELEMENTS = new Set([
  ...CAMEL_CASE_SVG_ELEMENTS.map((name) => name.toLowerCase()),
  ...words(`animate circle defs desc ellipse filter g image line marker mask metadata mpath path
    pattern polygon polyline rect set stop svg switch symbol text tspan use view
    annotation math mfrac mi mn mo mover mpadded mroot mrow ms mspace msqrt mstyle msub msubsup msup
    mtable mtd mtext mtr munder munderover semantics`),
])

/** The elements of HTML, SVG and MathML, in lower case. */
export const STANDARD_ELEMENTS = new Set([
  ...VOID_ELEMENTS,
  ...BLOCK_ELEMENTS,
  ...TABLE_PARTS,
  ...FOREIGN_ELEMENTS,
  ...words(`a abbr audio b bdi bdo big body button canvas cite code data datalist del dfn em font
    head html i iframe ins kbd label legend map mark marquee meter noscript object optgroup option
    output picture progress q rp rt ruby s samp script select slot small span strike strong style sub
    sup template textarea time title tt u var video`),
])

const SVG_CASE = new Map(
  [...CAMEL_CASE_SVG_ELEMENTS, ...CAMEL_CASE_SVG_ATTRIBUTES].map((name) => [
    name.toLowerCase(),
    name,
  ]),
)

/** The name of an element or attribute as the DOM spells it, however it was written. */
export function canonicalName(name: string): string {
  const lower = name.toLowerCase()
  return SVG_CASE.get(lower) ?? lower
}

/** Whether a name is safe to write in markup, and accepted by every browser's DOM. */
export function isValidName(name: string): boolean {
  return /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u.test(name)
}

const BOOLEAN_EVERYWHERE = words('autofocus disabled hidden inert itemscope')

const BOOLEAN_IN_HTML = words(`allowfullscreen alpha async autoplay checked controls default defer
  disablepictureinpicture disableremoteplayback formnovalidate ismap loop multiple muted nomodule
  novalidate open playsinline readonly required reversed selected webkitdirectory`)

/** Whether an attribute counts by being there. On a custom element, `selected` may be an index. */
export function isBooleanAttribute(element: string, name: string): boolean {
  if (BOOLEAN_EVERYWHERE.includes(name)) return true
  return STANDARD_ELEMENTS.has(element) && BOOLEAN_IN_HTML.includes(name)
}

export type Namespace = 'html' | 'svg' | 'math'

/** The namespace of an element called `name` that lands in `context`. */
export function namespaceOf(name: string, context: Namespace): Namespace {
  return name === 'svg' || name === 'math' ? name : context
}

const HTML_ISLANDS = /^(foreignObject|desc|title|annotation-xml|mi|mo|mn|ms|mtext)$/

/** The namespace that the children of an element land in. */
export function namespaceInside(name: string, namespace: Namespace): Namespace {
  return HTML_ISLANDS.test(name) ? 'html' : namespace
}
