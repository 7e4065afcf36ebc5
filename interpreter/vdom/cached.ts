interface Cache<Key, Value> {
  has(key: Key): boolean
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

/** What a Map or a WeakMap has for a key. The first time, that is made and stored. */
export function cached<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)!
}
