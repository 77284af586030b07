// The v4 forms of `groups` and `customGroups`.

import type { CustomGroup, GroupEntry } from '../../options/group-entries.ts'
import type { Given } from '../../options/option.ts'
import type { Patterns } from '../../options/patterns.ts'

import { namesIn } from '../../options/group-entries.ts'
import { matcherOf } from '../../options/patterns.ts'
import { isRecord } from '../../options/validate.ts'
import { formerSelectorsOf } from './rules.ts'

type PatternMap = Record<string, Patterns | undefined>

const TYPE_IMPORT_SELECTORS = ['index', 'sibling', 'parent', 'internal', 'builtin', 'external']
const IMPORT_MODIFIER = /side-effect|ts-equals|[^-]+/g

export function blankLinesOf(value: unknown): unknown {
  return value === 'always' ? 1 : value === 'never' ? 0 : value
}

export function translateGroups(
  ruleName: string,
  given: unknown[],
  customNames: string[],
): GroupEntry[] {
  const entries: GroupEntry[] = []
  let commentAbove: unknown
  for (const entry of given) {
    if (isRecord(entry) && entry['group'] === undefined) {
      const newlinesBetween = blankLinesOf(entry['newlinesBetween'])
      if (newlinesBetween !== undefined) entries.push({ newlinesBetween } as GroupEntry)
      commentAbove = entry['commentAbove'] ?? commentAbove
    } else if (!Array.isArray(entry) || entry.length > 0) {
      const object = isRecord(entry) ? entry : { group: entry }
      entries.push((commentAbove === undefined ? entry : { commentAbove, ...object }) as GroupEntry)
      commentAbove = undefined
    }
  }
  const listed = entries.flatMap(namesIn)
  if (commentAbove !== undefined && !listed.includes('unknown'))
    entries.push({ commentAbove, group: 'unknown' } as GroupEntry)

  const { selectors, words } = formerSelectorsOf(ruleName)
  function rename(name: string): string[] {
    if (customNames.includes(name) || !words.includes(name.split('-').at(-1)!)) return [name]
    return selectors.map(selector => `${name}-${selector}`)
  }
  return entries.flatMap((entry): GroupEntry[] => {
    const names = namesIn(entry)
    if (names.every(name => rename(name)[0] === name)) return [entry]
    const group = names.flatMap(name =>
      rename(name).filter(renamed => renamed === name || !listed.includes(renamed)),
    )
    return group.length === 0 ? [] : [isRecord(entry) ? { ...entry, group } : group]
  })
}

function fromMap(map: PatternMap = {}, filters: Given = {}): CustomGroup[] {
  return Object.entries(map).flatMap(([groupName, elementNamePattern]) =>
    elementNamePattern === undefined ? [] : { elementNamePattern, groupName, ...filters },
  )
}

/** In v4, names such as `external-type` win over `type`. No predefined name does so today. */
function typeImportGroups(names: string[]): CustomGroup[] {
  return TYPE_IMPORT_SELECTORS.flatMap(selector =>
    names
      .filter(name => `-${name}`.endsWith(`-${selector}-type`))
      .map(groupName => {
        const modifiers =
          groupName.slice(0, -`${selector}-type`.length).match(IMPORT_MODIFIER) ?? []
        return { groupName, modifiers: ['type', ...modifiers], selector }
      })
      .sort((left, right) => right.modifiers.length - left.modifiers.length),
  )
}

function importGroups(
  given: CustomGroup[] | { type?: PatternMap; value?: PatternMap },
  listed: string[],
): CustomGroup[] {
  const first = Array.isArray(given) ? given : fromMap(given.type, { selector: 'type' })
  const last = Array.isArray(given) ? [] : fromMap(given.value)
  const undefinedNames = listed.filter(
    name => ![...first, ...last].some(({ groupName }) => groupName === name),
  )
  return [
    ...first,
    ...typeImportGroups(undefinedNames),
    ...(last.length > 0 && undefinedNames.includes('type')
      ? [{ groupName: 'type', selector: 'type' }]
      : []),
    ...last,
    ...undefinedNames.filter(name => /(?:^|-)object$/.test(name)).map(matchingNothing),
  ]
}

function matchingNothing(groupName: string): CustomGroup {
  return { anyOf: [], groupName }
}

function translateFilters(ruleName: string, given: Given): Given {
  const filters = { ...given }
  const {
    elementValuePattern,
    modifiers = [],
    selector,
  } = given as { elementValuePattern?: Patterns; modifiers?: string[]; selector?: string }
  if (formerSelectorsOf(ruleName).words.includes(selector!)) {
    Object.assign(filters, { modifiers: [...modifiers, selector], selector: undefined })
  }
  const matchesNothing =
    (ruleName === 'sort-objects' && modifiers.some(isOptionality)) ||
    (ruleName === 'sort-imports' &&
      !!elementValuePattern &&
      !matcherOf(elementValuePattern, 'elementValuePattern')(''))
  return matchesNothing ? { ...filters, elementNamePattern: [], modifiers: undefined } : filters
}

function isOptionality(word: string): boolean {
  return word === 'optional' || word === 'required'
}

export function translateCustomGroups(
  ruleName: string,
  given: Given,
  listed: string[],
): CustomGroup[] {
  const { customGroups = [], partitionByNewLine } = given as {
    customGroups?: CustomGroup[]
    partitionByNewLine?: boolean
  }
  let all = ruleName === 'sort-imports' ? importGroups(customGroups, listed) : customGroups
  if (!Array.isArray(all)) all = fromMap(all)
  if (ruleName === 'sort-objects') {
    const isGone = (name: string): boolean =>
      /^(?:multiline-)?(?:optional|required)-(?:(?:multiline-)?(?:member|method|property)|multiline)$/.test(
        name,
      )
    all = [...all, ...listed.filter(isGone).map(matchingNothing)]
  }
  return all.map(group => {
    const isV4Spacing = blankLinesOf(group.newlinesInside) !== group.newlinesInside
    return {
      ...translateFilters(ruleName, group),
      anyOf: group.anyOf?.map(filters => translateFilters(ruleName, filters)),
      newlinesInside:
        isV4Spacing && partitionByNewLine ? undefined : blankLinesOf(group.newlinesInside),
    } as CustomGroup
  })
}
