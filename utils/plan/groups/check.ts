import type {
  CustomGroup,
  GroupEntry,
  GroupObject,
  Overrides,
} from '../../options/group-entries.ts'
import type { SharedOptions } from '../../options/shared/index.ts'
import type { Vocabulary } from '../filters.ts'

import { ConfigError, suggest } from '../../options/config-error.ts'
import { filterSetsOf, namesIn } from '../../options/group-entries.ts'
import { readAll } from '../../options/option.ts'
import { commonFilters } from '../filters.ts'
import { nearestGroupName, parseGroupName } from './predefined.ts'
import { optionThatSetsBlankLines } from './spacing.ts'

/** Throws on group options that are misspelt or contradict each other. */
export function checkGroups(options: SharedOptions, vocabulary: Vocabulary): void {
  checkNames(options, vocabulary)
  checkFilterWords(options.customGroups, vocabulary)
  for (const { groupName } of options.customGroups) checkNesting([groupName], options.customGroups)
  checkEntries(options.groups)
  checkAlphabet(options)
  checkSpacing(options)
}

function checkEntries(groups: GroupEntry[]): void {
  let followsBoundary = false
  for (const entry of groups) {
    const isBoundary = namesIn(entry).length === 0
    if (isBoundary && followsBoundary)
      throw new ConfigError(
        'groups',
        'has two "newlinesBetween" entries in a row. Keep one of them.',
      )
    if (/[\n\r\u2028\u2029]/.test((entry as GroupObject).commentAbove ?? ''))
      throw new ConfigError('commentAbove', 'holds a line break. Write the comment on one line.')
    followsBoundary = isBoundary
  }
}

function checkAlphabet(options: SharedOptions): void {
  const holders = [options, ...options.groups] as Overrides[]
  if (!options.alphabet && holders.some(({ type }) => type === 'custom')) {
    throw new ConfigError(
      'alphabet',
      'is empty, but "type" is "custom". List the characters in their order, or choose another type.',
    )
  }
}

function checkSpacing(options: SharedOptions): void {
  const name = options.partitionByNewLine && optionThatSetsBlankLines(options)
  if (name) {
    throw new ConfigError(
      name,
      'sets blank lines, which "partitionByNewLine" takes for boundaries. Set it to "ignore", or turn "partitionByNewLine" off.',
    )
  }
}

function checkNames({ customGroups, groups }: SharedOptions, vocabulary: Vocabulary): void {
  const plainNames = ['unknown', ...customGroups.map(({ groupName }) => groupName)]
  const seen = new Set<string>()
  for (const name of groups.flatMap(namesIn)) {
    if (!plainNames.includes(name) && !parseGroupName(name, vocabulary)) {
      const nearest = nearestGroupName(name, vocabulary, plainNames)
      throw new ConfigError(
        'groups',
        `names "${name}", which is no group. Did you mean "${nearest}"? If not, define it in "customGroups".`,
      )
    }
    if (seen.has(name)) throw new ConfigError('groups', `names "${name}" twice. Keep one of them.`)
    seen.add(name)
  }
}

/** `path` leads from a custom group through the `groups` of each to the one being checked. */
function checkNesting(path: string[], customGroups: CustomGroup[]): void {
  const known = customGroups.map(({ groupName }) => groupName)
  const option = `customGroups.${path.at(-1)}.groups`
  for (const name of customGroups.flatMap(({ groupName, groups = [] }) =>
    groupName === path.at(-1) ? groups : [],
  )) {
    if (!known.includes(name))
      throw new ConfigError(
        option,
        `names "${name}", which is no custom group. ${suggest(name, known)}`,
      )
    if (path.includes(name)) {
      throw new ConfigError(
        option,
        `makes "${name}" a part of itself (${[...path, name].join(' > ')}). Remove one of these.`,
      )
    }
    checkNesting([...path, name], customGroups)
  }
}

/** Unlike its patterns, a group's selector and modifiers are checked even if it is not listed. */
function checkFilterWords(customGroups: CustomGroup[], vocabulary: Vocabulary): void {
  const filters = commonFilters(vocabulary)
  for (const group of customGroups) {
    for (const { modifiers, selector } of filterSetsOf(group)) {
      readAll(filters, { modifiers, selector }, `customGroups.${group.groupName}.`)
    }
  }
}
