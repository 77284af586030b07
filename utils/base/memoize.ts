/** Remembers a result for as long as the object that it was computed from lives. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>()
  return key => {
    let result = results.get(key)
    if (result === undefined) {
      result = compute(key)
      results.set(key, result)
    }
    return result
  }
}

/** Puts work off until its result is first needed. */
export function lazy<Value extends object>(compute: () => Value): () => Value {
  let result: undefined | Value
  return () => (result ??= compute())
}

/** Remembers a result for each text, even `undefined`, for as long as the function lives. */
export function memoizeByText<Value>(compute: (key: string) => Value): (key: string) => Value {
  const results = new Map<string, Value>()
  return key => {
    let result = results.get(key)
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)))
    return result as Value
  }
}
