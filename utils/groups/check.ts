import type { Vocabulary } from '../options/filters.ts'
import type { CustomGroup, SharedOptions } from '../options/shared.ts'

import { ConfigError, suggest } from '../options/config-error.ts'
import { commonFilters } from '../options/filters.ts'
import { namesIn } from '../options/group-entries.ts'
import { readAll } from '../options/option.ts'
import { isRecord } from '../options/validate.ts'
import { nearestGroupName, parseGroupName } from './predefined.ts'
import { setsBlankLines, SPACING_OPTIONS } from './spacing.ts'

/** Throws on group options that are misspelt or contradict each other. */
export function checkGroups(options: SharedOptions, vocabulary: Vocabulary): void {
  checkNames(options, vocabulary)
  checkFilterWords(options.customGroups, vocabulary)
  for (const { groupName } of options.customGroups) checkNesting([groupName], options.customGroups)
  const { groups } = options
  const objects = groups.filter(isRecord) as Record<string, unknown>[]

  if (
    groups.some(
      (entry, index) => namesIn(entry).length + namesIn(groups[index + 1] ?? 'end').length === 0,
    )
  ) {
    throw new ConfigError('groups', 'has two "newlinesBetween" entries in a row. Keep one of them.')
  }
  if (
    objects.some(
      ({ commentAbove }) =>
        typeof commentAbove === 'string' && /[\n\r\u2028\u2029]/.test(commentAbove),
    )
  ) {
    throw new ConfigError('commentAbove', 'holds a line break. Write the comment on one line.')
  }
  if (!options.alphabet && [options, ...objects].some(({ type }) => type === 'custom')) {
    throw new ConfigError(
      'alphabet',
      'is empty, but "type" is "custom". List the characters in their order, or choose another type.',
    )
  }
  for (const name of options.partitionByNewLine ? SPACING_OPTIONS : []) {
    if (setsBlankLines(options, name)) {
      throw new ConfigError(
        name,
        'sets blank lines, which "partitionByNewLine" takes for boundaries. Set it to "ignore", or turn "partitionByNewLine" off.',
      )
    }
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

/**
 * Unlike its patterns, the selector and modifiers of a group are checked even if it is not listed.
 */
function checkFilterWords(customGroups: CustomGroup[], vocabulary: Vocabulary): void {
  const filters = commonFilters(vocabulary)
  for (const group of customGroups) {
    for (const { modifiers, selector } of group.anyOf ?? [group]) {
      readAll(filters, { modifiers, selector }, `customGroups.${group.groupName}.`)
    }
  }
}
