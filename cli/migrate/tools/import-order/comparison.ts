// What `alphabetize` becomes.

import type { RuleOptions } from '../../tool.ts'
import type { Options } from './options.ts'

import { unit } from '../shared/comparisons.ts'

export function isAlphabetized({ alphabetize: { order = 'ignore' } = {} }: Options): boolean {
  return order !== 'ignore'
}

function comparisonWith(options: Options, more: RuleOptions): RuleOptions {
  if (!isAlphabetized(options)) return { type: 'unsorted' }
  const { caseInsensitive = false, order } = options.alphabetize!
  return { ...unit(caseInsensitive), order, ...more }
}

/** Segment by segment, `../` before `./`. `pathSegments` would also put `../` before `#a`. */
export function pathComparison(options: Options): RuleOptions {
  const { orderImportKind = 'ignore' } = options.alphabetize ?? {}
  return comparisonWith(options, {
    alphabet: '/',
    nameReplacements: [{ pattern: String.raw`^\./`, replacement: '.../' }],
    ...(orderImportKind !== 'ignore' && {
      fallbackSort: { order: orderImportKind, type: 'type-import-first' },
    }),
  })
}

/** The tool compares `name:alias`, which puts `a1` before `a`. */
export function nameComparison(options: Options): RuleOptions {
  return comparisonWith(options, { nameReplacements: [{ pattern: '$', replacement: ':' }] })
}
