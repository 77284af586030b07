import type { Tool } from '../../tool.ts'
import type { Comparison, Item } from './order.ts'

import { ConfigError } from '../../../../utils/options/config-error.ts'
import { STRING } from '../../../../utils/options/schema.ts'
import { KEY_COMPARISON, MIN_LENGTH, ORDER } from '../shared/key-order.ts'
import { optionsForOrder } from './order.ts'
import { byPath, pathSchema } from './paths.ts'

interface AtPath {
  minValues?: number
  order: Comparison | Item[]
  pathPattern: string
}

const AT_PATH = pathSchema(
  'valuePattern',
  { ...KEY_COMPARISON, key: STRING, type: ORDER },
  { minValues: MIN_LENGTH },
)

export default {
  convert(given: AtPath[], { note }) {
    if (given.length === 0)
      throw new ConfigError('options', 'is missing. Add an object with "pathPattern" and "order".')
    note(
      'An array keeps its order if it holds an object, an array or a `!` pattern, or if package.json gives the order a meaning.',
    )
    note('Numbers are compared as text. For whole numbers by value, set `numeric: true`.')
    note('A path picks objects as well as arrays: the keys of an object there are sorted too.')
    if (given.slice(0, -1).some(({ minValues = 2 }) => minValues > 2))
      note('An array with fewer values than "minValues" is not passed on to later options.')

    function isForScalars({ order }: { order?: Comparison | Item[] }): boolean {
      if (Array.isArray(order) || order?.key === undefined) return true
      note('"key" is not carried over: arrays of objects keep their order.')
      return false
    }
    return byPath(given.filter(isForScalars), ({ minValues, order }) => ({
      ...optionsForOrder(
        Array.isArray(order)
          ? order.filter(item => typeof item === 'string' || isForScalars(item))
          : order,
        note,
      ),
      minElements: minValues,
      sortArrays: true,
    }))
  },
  ids: ['jsonc/sort-array-values', 'yml/sort-sequence-values'],
  schemas: options => options.map(() => AT_PATH),
} satisfies Tool
