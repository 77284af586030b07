import { isDeepStrictEqual } from 'node:util'

import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { Tier } from '../shared/layout.ts'
import type { Kind, Paths } from './paths.ts'

import { freeName } from '../shared/layout.ts'
import { anchored } from '../shared/plain-glob.ts'
import { KIND_SOURCES, KINDS, pathsOf } from './paths.ts'

export interface Filter {
  kind?: '!bare' | 'bare'
  source?: string | string[]
  type?: boolean
}

export type Matcher = (Filter | string)[] | Filter | string

const MOST_WORDS = 3
const EVERY_PATH: Paths = { kinds: KINDS, source: '' }

const isNegated = (item: Matcher): item is `!${string}` =>
  typeof item === 'string' && item.startsWith('!')

function except({ source }: Paths, paths: Paths): Paths {
  return { ...paths, excluded: [...(paths.excluded ?? []), source] }
}

function regexOfPaths({ excluded = [], source }: Paths): string {
  return excluded.length > 0 ? `(?!${excluded.join('|')})${source}` : source
}

/** Whether the matchers so far are sure to take all the paths of a source. */
function covers(taken: Paths[], wanted: string): boolean {
  const isTaken = (part: string): boolean => taken.some(paths => regexOfPaths(paths) === part)
  return taken.some(
    ({ excluded = [], source }) => ['', wanted].includes(source) && excluded.every(isTaken),
  )
}

/** The paths whose type imports, or else whose value imports, a matcher takes. */
function matchesOf(matcher: Matcher, isType: boolean): Paths[] {
  if (typeof matcher === 'string')
    return isNegated(matcher) ? [except(pathsOf(matcher.slice(1)), EVERY_PATH)] : [pathsOf(matcher)]
  if (Array.isArray(matcher)) {
    // The last item that fits decides, so a `!` excludes from the items before it.
    return matcher.reduce<Paths[]>((earlier, item) => {
      if (!isNegated(item)) return [...earlier, ...matchesOf(item, isType)]
      const excluded = pathsOf(item.slice(1))
      return earlier.map(paths => except(excluded, paths))
    }, [])
  }
  const { kind, source = '**', type = isType } = matcher
  const paths = matchesOf(source, isType)
  return type === isType && kind !== 'bare' ? paths : []
}

function filtersOf(types: Paths[], values: Paths[]): object {
  const patternOf = (paths: Paths[]): object => ({
    elementNamePattern: anchored(paths.map(regexOfPaths)),
  })
  if (isDeepStrictEqual(types, values)) return patternOf(types)
  const sets = Object.entries({ type: types, value: values })
    .filter(([, paths]) => paths.length > 0)
    .map(([modifier, paths]) => ({
      ...(paths.every(regexOfPaths) && patternOf(paths)),
      modifiers: [modifier],
    }))
  return sets.length === 1 ? sets[0]! : { anyOf: sets }
}

/** The words to name a group with, such as `shop` and `ui` for `@shop/ui/**`. */
function wordsOf(matcher: Matcher): string[] {
  if (Array.isArray(matcher)) return matcher.flatMap(wordsOf)
  if (isNegated(matcher)) return ['not', ...wordsOf(matcher.slice(1))]
  if (typeof matcher === 'string') return matcher.toLowerCase().match(/[a-z\d]+/g) ?? []
  const { source = '', type } = matcher
  return [...(type === undefined ? [] : [type ? 'types' : 'values']), ...wordsOf(source)]
}

const groupOfKind = (kind: Kind): CustomGroup => ({
  elementNamePattern: `^${KIND_SOURCES[kind]}`,
  groupName: kind,
})

function groupOf(
  matcher: Matcher,
  types: Paths[],
  values: Paths[],
  earlier: CustomGroup[],
): CustomGroup {
  const filters = filtersOf(types, values)
  const whole = KINDS.map(groupOfKind).find(group =>
    isDeepStrictEqual(group, { ...filters, groupName: group.groupName }),
  )
  if (whole) return whole
  const kinds = KINDS.filter(kind =>
    [...types, ...values].some(paths => paths.kinds.includes(kind)),
  )
  const words = [...new Set(wordsOf(matcher))].slice(0, MOST_WORDS).join('-')
  const wanted = words || (kinds.length === 1 ? kinds[0]! : 'rest')
  return {
    groupName: freeName(wanted, [...KINDS, ...earlier.map(({ groupName }) => groupName)]),
    ...filters,
    // The members of no inner group go last anyway.
    ...(kinds.length > 1 && { groups: kinds.slice(0, -1) }),
  }
}

export function convertGroups(matchers: Matcher[]): { customGroups: CustomGroup[]; tiers: Tier[] } {
  const own: CustomGroup[] = []
  const tiers: Tier[] = []
  const takenTypes: Paths[] = []
  const takenValues: Paths[] = []

  for (const matcher of matchers) {
    if (matcher === ':BLANK_LINE:') {
      tiers.push({ hasBlankAbove: true, names: [] })
      continue
    }
    const [types, values] = [matchesOf(matcher, true), matchesOf(matcher, false)]
    if (
      types.every(({ source }) => covers(takenTypes, source)) &&
      values.every(({ source }) => covers(takenValues, source))
    )
      continue
    takenTypes.push(...types)
    takenValues.push(...values)
    const group = groupOf(matcher, types, values, own)
    own.push(group)
    tiers.push({ hasBlankAbove: false, names: [group.groupName] })
  }

  // What no matcher takes goes last, by kind. `unknown` is a shorter way to say `other` there.
  const rest = KINDS.filter(
    kind => ![takenTypes, takenValues].every(taken => covers(taken, KIND_SOURCES[kind])),
  )
  tiers.push(
    ...rest.map(kind => ({ hasBlankAbove: false, names: [kind === 'other' ? 'unknown' : kind] })),
  )
  const used = [...tiers.flatMap(({ names }) => names), ...own.flatMap(({ groups = [] }) => groups)]
  const missing = KINDS.filter(
    kind => used.includes(kind) && !own.some(({ groupName }) => groupName === kind),
  )
  return { customGroups: [...own, ...missing.map(groupOfKind)], tiers }
}
