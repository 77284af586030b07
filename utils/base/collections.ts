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

const LONGEST_INSERTION_SORT = 12

/** A stable sort of a copy. The built-in one is costly to start, and most lists are short. */
export function sortedCopy<Item>(
  items: readonly Item[],
  compare: (left: Item, right: Item) => number,
): Item[] {
  if (items.length > LONGEST_INSERTION_SORT) return items.toSorted(compare)
  const sorted = items.slice()
  for (let index = 1; index < sorted.length; index++) {
    const item = sorted[index]!
    let place = index
    for (; place > 0 && compare(item, sorted[place - 1]!) < 0; place--)
      sorted[place] = sorted[place - 1]!
    sorted[place] = item
  }
  return sorted
}
