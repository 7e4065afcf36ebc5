/** The text of a `<template vugu>`. The browser has parsed it already, so this is its serialisation. */
export function inlineSource(template: HTMLTemplateElement): string {
  // Serialising turns `a && b` into `a &amp;&amp; b`, which error frames should not show.
  return template.innerHTML.replace(/<(script|style)\b[^]*?<\/\1>|&amp;&amp;(?= )/g, (found) =>
    found[0] === '<' ? found : '&&',
  )
}
