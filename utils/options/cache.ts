import { isRegExp } from './config-error.ts'

/** Bounds the memory, and the search, of a process whose configuration keeps changing. */
const MOST_ENTRIES = 32

/** Compares plain data. It is several times as fast as `isDeepStrictEqual`, or as making a key. */
function isSame(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false
    for (let index = 0; index < left.length; index++)
      if (!isSame(left[index], right[index])) return false
    return true
  }
  // The order counts: in a 4.x `customGroups`, the first key that matches wins.
  const keys = Object.keys(right)
  let count = 0
  for (const key in left) {
    if (key !== keys[count++] || !isSame(left[key as never], right[key as never])) return false
  }
  return count === keys.length
}

/** Remembers results by the content of options and settings, which ESLint copies for each file. */
export function cacheByContent<Result>(
  compute: (options: readonly object[], settings: unknown) => Result,
): (options: readonly object[], settings: unknown) => Result {
  const entries: { options: readonly object[]; result: Result; settings: unknown }[] = []
  return (options, settings) => {
    for (const entry of entries)
      if (isSame(entry.options, options) && isSame(entry.settings, settings)) return entry.result
    // A copy, as the caller may change its objects.
    const given = copyOf({ options, settings })
    const result = compute(given.options, given.settings)
    if (entries.unshift({ ...given, result }) > MOST_ENTRIES) entries.pop()
    return result
  }
}

function copyOf<Data>(data: Data): Data {
  if (typeof data !== 'object' || !data || isRegExp(data)) return data
  if (Array.isArray(data)) return data.map(copyOf) as Data
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, copyOf(value)]),
  ) as Data
}
