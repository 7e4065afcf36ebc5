// A frame without an origin has no storage. This one starts from the items that the playground has
// kept, and hands them back after each change.

/** In characters. All projects share what the browser allows the playground. */
const QUOTA = 500_000

const sizeOf = (items) => items.reduce((size, [key, value]) => size + key.length + value.length, 0)

const isItem = (item) =>
  Array.isArray(item) && item.length === 2 && [...item].every((part) => typeof part === 'string')

export const isStorable = (items) =>
  Array.isArray(items) &&
  items.length <= QUOTA &&
  [...items].every(isItem) &&
  sizeOf(items) <= QUOTA

function storageMethods(initial, onChange) {
  const items = new Map(initial)
  let size = sizeOf(initial)
  let isChanged = false

  const sizeAt = (key) => (items.has(key) ? key.length + items.get(key).length : 0)

  function changed(newSize) {
    size = newSize
    if (isChanged) return
    isChanged = true
    queueMicrotask(() => {
      isChanged = false
      onChange([...items])
    })
  }

  const methods = {
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(String(key)) ?? null,
    setItem(...item) {
      const [key, value] = [String(item[0]), String(item[1])]
      if (items.get(key) === value) return
      const newSize = size - sizeAt(key) + key.length + value.length
      if (newSize > QUOTA) {
        throw new DOMException(`The preview stores ${QUOTA} characters.`, 'QuotaExceededError')
      }
      changed(newSize)
      items.set(key, value)
    },
    removeItem(key) {
      changed(size - sizeAt(String(key)))
      items.delete(String(key))
    },
    clear() {
      changed(0)
      items.clear()
    },
  }
  return { items, methods }
}

/** Defines `window[name]`. As in a real storage, each item is a property too. */
export function installStorage(name, initial, onChange) {
  const { items, methods } = storageMethods(initial, onChange)
  const storage = new Proxy(Object.create(Storage.prototype), {
    get: (_, key) => (key in methods ? methods[key] : items.get(key)),
    has: (_, key) => key in methods || items.has(key),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(key)
        ? { value: items.get(key), writable: true, enumerable: true, configurable: true }
        : undefined,
    set(_, key, value) {
      methods.setItem(key, value)
      return true
    },
    deleteProperty(_, key) {
      methods.removeItem(key)
      return true
    },
  })
  Object.defineProperty(window, name, { value: storage, configurable: true })
}
