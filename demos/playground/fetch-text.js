const texts = new Map()

/** Fetches a file beside this one once, so that what has been used needs no network again. */
export async function fetchText(path) {
  if (!texts.has(path)) {
    const response = await fetch(new URL(path, import.meta.url))
    if (!response.ok) throw new Error(`${path} could not be read (${response.status}).`)
    texts.set(path, await response.text())
  }
  return texts.get(path)
}
