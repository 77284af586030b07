export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key)
  if (items) items.push(item)
  else map.set(key, [item])
}

/** The index of the first item that passes a test which all later items pass too. */
export function bisect<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (passes(items[middle]!)) high = middle
    else low = middle + 1
  }
  return low
}

/** Cuts a list into runs, between each two neighbours that `isBoundary` picks. */
export function split<Item>(
  items: readonly Item[],
  isBoundary: (left: Item, right: Item) => boolean,
): Item[][] {
  const runs: Item[][] = []
  items.forEach((item, index) => {
    if (index === 0 || isBoundary(items[index - 1]!, item)) runs.push([item])
    else runs.at(-1)!.push(item)
  })
  return runs
}

export function toArray<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? (value as Item[]) : [value as Item]
}

/** The names whose flag is set, in the order given. */
export function namesOfTrue(flags: Record<string, unknown>): string[] {
  const names: string[] = []
  for (const name in flags) if (flags[name]) names.push(name)
  return names
}

export function addAll<Item>(set: Set<Item>, items: Iterable<Item>): void {
  for (const item of items) set.add(item)
}

/** The built-in method is many times slower. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  expand: (item: Item) => Result[],
): Result[] {
  if (items.length === 1) return expand(items[0]!)
  const results: Result[] = []
  for (const item of items) for (const result of expand(item)) results.push(result)
  return results
}

export function includesAll<Item>(items: readonly Item[], wanted: readonly Item[]): boolean {
  for (const item of wanted) if (!items.includes(item)) return false
  return true
}

/** Sorts a copy, unless the items are in order: the built-in sort is costly to start. */
export function inOrder<Item>(items: Item[], compare: (left: Item, right: Item) => number): Item[] {
  for (let index = 1; index < items.length; index++) {
    if (compare(items[index - 1]!, items[index]!) > 0) return items.toSorted(compare)
  }
  return items
}
