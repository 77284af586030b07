/** The methods that give a new array with items of their receiver. */
export const COPYING_METHODS: readonly string[] = [
  'concat',
  'filter',
  'flat',
  'slice',
  'splice',
  'toReversed',
  'toSorted',
  'toSpliced',
  'with',
]

/** The methods that change an array and give it back. */
export const IN_PLACE_METHODS: readonly string[] = ['copyWithin', 'fill', 'reverse', 'sort']

/** The methods that put their arguments into an array, a Set or a Map. */
export const ADDING_METHODS: readonly string[] = ['add', 'push', 'set', 'unshift']

/** The methods that give one item of an array or a Map, and leave it there. */
export const ITEM_METHODS: readonly string[] = ['at', 'find', 'findLast', 'get']
