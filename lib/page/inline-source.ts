/** The text of a `<template vugu>`. The browser has parsed it already, so this is its serialisation. */
export function inlineSource(template: HTMLTemplateElement): string {
  // Serialising escapes operators. Where that is safe they are put back, for the sake of error frames.
  return template.innerHTML.replace(
    /<(script|style)[ >][^]*?<\/\1>|&(gt|lt(?=;[ =])|amp;&amp(?=; ));/g,
    (found, rawText?: string) => (rawText ? found : { g: '>', l: '<', a: '&&' }[found[1]]!),
  )
}
