import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { Tier } from '../shared/layout.ts'
import type { Entry, Options, OwnGroup } from './options.ts'

import { freeName } from '../shared/layout.ts'
import { anchored, sourceOfGlob } from '../shared/plain-glob.ts'
import { isMarker, parseGroupName } from './options.ts'

const DEFAULT_GROUPS = [
  'builtin',
  'external',
  ['internal', 'subpath'],
  ['parent', 'sibling', 'index'],
  'style',
  'unknown',
]

/** To us, the first of each pair is also the second. To the tool it is not. */
const NARROWER = [
  ['builtin', 'external'],
  ['index', 'sibling'],
] as const

const SIDE_EFFECT_NAMES = ['side_effect', 'side_effect_style']

const withHyphens = (name: string): string => name.replaceAll('_', '-')

function wantsSideEffects({ modifiers = [], selector = '' }: OwnGroup): boolean {
  return [...modifiers, selector].some(part => SIDE_EFFECT_NAMES.includes(part))
}

/** `unknown` goes last unless it is listed. */
function tiersOf(entries: Entry[], newlinesBetween: boolean): Tier[] {
  const complete = entries.flat().includes('unknown') ? entries : [...entries, 'unknown']
  return complete.flatMap((entry, index) => {
    if (isMarker(entry)) return []
    const above = entries[index - 1]
    const hasBlankAbove = isMarker(above) ? above.newlinesBetween : newlinesBetween
    return { hasBlankAbove, names: [entry].flat() }
  })
}

/** A repeated name counts where it first stands, or last if it is one of `lateNames`. */
function withoutRepeats(tiers: Tier[], lateNames: string[]): Tier[] {
  const homeOf = (name: string): Tier | undefined =>
    tiers.filter(({ names }) => names.includes(name)).at(lateNames.includes(name) ? -1 : 0)
  return tiers.map(tier => ({
    ...tier,
    names: [...new Set(tier.names)].filter(name => homeOf(name) === tier),
  }))
}

/** An odd number of `!` at its start negates a glob. */
function sourcesOf(globs: string[]): string[] {
  return globs.flatMap(glob => {
    const body = glob.replace(/^!+/, '')
    const source = sourceOfGlob(body)
    if (source === undefined) return []
    return (glob.length - body.length) % 2 === 1 ? `(?!${source})` : source
  })
}

/** A group whose globs are all malformed matches nothing, and has no filters. */
function filtersOf({
  elementNamePattern: globs = [],
  modifiers = [],
  selector,
}: OwnGroup): object | undefined {
  const sources = sourcesOf(globs)
  if (globs.length > 0 && sources.length === 0) return undefined
  const filters = {
    ...(sources.length > 0 && { elementNamePattern: anchored(sources) }),
    ...(modifiers.length > 0 && { modifiers: [...new Set(modifiers)].map(withHyphens) }),
    ...(selector && { selector: withHyphens(selector) }),
  }
  return Object.keys(filters).length > 0 ? filters : { selector: 'import' }
}

/** Lists a narrower selector where the tool puts its imports, lest the wider one take them. */
function listNarrower(tiers: Tier[]): void {
  const tierOf = (...names: string[]): Tier | undefined =>
    names.map(name => tiers.find(tier => tier.names.includes(name))).find(Boolean)
  for (const [narrow, wide] of NARROWER) {
    const [types, values] = ['type', 'value'].map(kind =>
      tierOf(wide, `${kind}-${wide}`) && !tierOf(narrow, `${kind}-${narrow}`, kind)
        ? tierOf(`${kind}-import`, 'import', 'unknown')
        : undefined,
    )
    if (types === values) types?.names.push(narrow)
    else {
      types?.names.push(`type-${narrow}`)
      values?.names.push(`value-${narrow}`)
    }
  }
}

export function convertGroups(
  {
    customGroups: own = [],
    groups = DEFAULT_GROUPS,
    newlinesBetween = true,
    sortSideEffects,
  }: Options,
  note: (sentence: string) => void,
): { customGroups: CustomGroup[]; tiers: Tier[] } {
  const given = tiersOf(groups, newlinesBetween)
  const isForSideEffects = (name: string): boolean =>
    [parseGroupName(name) ?? {}, ...own.filter(({ groupName }) => groupName === name)].some(
      wantsSideEffects,
    )
  // Without `sortSideEffects`, we move side effects only to an entry that has nothing but these names.
  const movesSideEffects =
    sortSideEffects ||
    given.every(
      ({ names }) =>
        !names.some(isForSideEffects) || names.every(name => SIDE_EFFECT_NAMES.includes(name)),
    )
  if (!movesSideEffects) {
    note(
      'The groups for side-effect imports are not carried over. To move those imports, give "side-effect" an entry of its own in `groups`.',
    )
  }
  const canMatch = (group: OwnGroup): boolean =>
    (movesSideEffects || !wantsSideEffects(group)) &&
    !(group.modifiers?.includes('value') && [...group.modifiers, group.selector].includes('type'))

  const listed = given.flatMap(({ names }) => names)
  const ourNames = new Map<string, string>()
  const customGroups = own.flatMap(group => {
    const { groupName: name = '' } = group
    const filters = listed.includes(name) && canMatch(group) && filtersOf(group)
    if (!filters) return []
    if (!ourNames.has(name)) ourNames.set(name, freeName(name, [...ourNames.values()]))
    return { groupName: ourNames.get(name)!, ...filters }
  })
  const ourNameOf = (name: string): string | undefined => {
    const parts = parseGroupName(name)
    if (!parts) return name === 'unknown' ? name : ourNames.get(name)
    return canMatch(parts) ? withHyphens([...parts.modifiers, parts.selector].join('-')) : undefined
  }

  const renamed = given.map(tier => ({
    ...tier,
    names: tier.names.flatMap(name => ourNameOf(name) ?? []),
  }))
  const tiers = withoutRepeats(renamed, ['unknown', ...ourNames.values()])
  listNarrower(tiers)
  return { customGroups, tiers }
}
