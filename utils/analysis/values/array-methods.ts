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
