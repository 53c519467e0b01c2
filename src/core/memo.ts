/** Computes on first use, then remembers. */
export function lazy<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined
  return () => (cached ??= { value: compute() }).value
}

/** Remembers the `size` most recently used results, by the JSON of the arguments. Callers must not change them. */
export function memoise<A extends unknown[], T>(size: number, compute: (...args: A) => T): (...args: A) => T {
  const cache = new Map<string, T>()
  return (...args) => {
    const key = JSON.stringify(args)
    const value = cache.has(key) ? (cache.get(key) as T) : compute(...args)
    cache.delete(key)
    cache.set(key, value)
    if (cache.size > size) cache.delete(cache.keys().next().value!)
    return value
  }
}
