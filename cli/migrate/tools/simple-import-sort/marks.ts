// simple-import-sort tests its patterns on a marked path: a NUL character goes before that of a
// side-effect import, and after that of a type import. We have selectors in place of the marks.

import type { Pattern } from '../../../../utils/options/patterns.ts'

type Filter = Record<string, unknown>

/** Each way to write the mark. The functions here take patterns that hold it literally. */
export const MARK = /\0|\\(?:u0000|x00|0)/g
const FIRST_CHARACTER = /^\^(\0|\.|\[[^\]]*\])([*+?]?)(.*)/s
export const TYPE_MARK = /\0\$?$/
const NO_TYPE_MARK = /\(\?<!\0\)\$$|\(\?!\.[*+]\0\$?\)/
/** A `$` that no type import matches, as in `^react$`: no wildcard before it consumes the NUL. */
const STRICT_END = /(?<!\\|(?:\.|\[\^[^\]]*\])[*+]?[)?*]*)\$(?![^[]*\])/g
/** The `?` of `(/.*)?$`. Without that group, nothing takes the mark. */
const OPTIONAL_WILDCARD = /(?<=\.[*+]\))\?(?=\$)/g
const NOT_AT_END = /\(\?![^()|]*(?<![.*+])\$\)/g

export function filterFor(source: string, more?: Filter): Filter {
  const pattern = source.replaceAll('\0', '\\u0000')
  const needsFlag = /\\[pPu]\{|[^ -~]/.test(pattern)
  const elementNamePattern: Pattern = needsFlag ? { flags: 'u', pattern } : pattern
  return { elementNamePattern, ...more }
}

/** Filters for the imports that a pattern matches, other than side-effect imports. */
export function filtersOf(source: string): Filter[] {
  if (/^\^\0(?![?*])[^|]*$/.test(source)) return []
  const forValues = { modifiers: ['value'] }
  const forTypes = { modifiers: ['type'] }
  if (TYPE_MARK.test(source)) {
    // The mark counts as one character of the match.
    const rest = source.replace(TYPE_MARK, '')
    return [filterFor(`${rest || '.'}$`, forTypes)]
  }
  const unmarked = source.replace(NO_TYPE_MARK, found => (found.endsWith('$') ? '$' : ''))
  if (unmarked !== source) return [filterFor(unmarked, forValues)]
  const ofTypes = source
    .replace(OPTIONAL_WILDCARD, '')
    .replace(NOT_AT_END, '')
    .replace(STRICT_END, '(?!)')
  if (ofTypes === source) return [filterFor(source)]
  const takesNoType = ofTypes.endsWith('(?!)') && !ofTypes.replace(/\([^()]*\)/g, '').includes('|')
  return [filterFor(source, forValues), ...(takesNoType ? [] : [filterFor(ofTypes, forTypes)])]
}

/** A pattern for the side-effect imports that `source` picks by path. It matches the whole path. */
export function sideEffectPatternOf(source: string): string | undefined {
  if (TYPE_MARK.test(source) || source.replace(NO_TYPE_MARK, '') === '') return undefined
  if (!/^(?:\((?:\?:)?)*\^/.test(source)) return `.*(?:${source}).*`
  const [, first, count, rest] = FIRST_CHARACTER.exec(source) ?? []
  if (!first || !rest || !new RegExp(first, 'u').test('\0')) return undefined
  const start = first !== '\0' && (count === '*' || count === '+') ? `^${first}*` : '^'
  return `${start}${rest}${rest.endsWith('$') ? '' : '.*'}`
}

/** The index of the pattern that gets a side-effect import if no pattern matches its path. */
export function sideEffectFallbackIn(sources: string[]): number {
  const lengths = sources.map(source => new RegExp(source, 'u').exec('\0\u0001')?.[0].length ?? -1)
  return lengths.indexOf(Math.max(0, ...lengths))
}
