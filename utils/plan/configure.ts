// Options and settings become a plan once per configuration.

import type { List, Plan } from '../list/model.ts'
import type { Given } from '../options/option.ts'
import type { SharedOptions } from '../options/shared/index.ts'
import type { DeclaredOptions } from './declare-options.ts'
import type { RuleDefinition } from './rule-definition.ts'
import type { V4Extras } from './v4/translate.ts'

import { lazy } from '../base/memoize.ts'
import { markerOf } from '../list/markers.ts'
import { checkAstSelector } from '../options/ast-selector.ts'
import { ConfigError } from '../options/config-error.ts'
import { filterSetsOf } from '../options/group-entries.ts'
import { defaultsOf, readAll, withoutUndefined } from '../options/option.ts'
import { readSettings, settingsFor } from '../options/settings.ts'
import { checkOptions } from './check-options.ts'
import { compileComparator } from './compare/comparator.ts'
import { filtersOf } from './declare-options.ts'
import { checkGroups } from './groups/check.ts'
import { compileRanks } from './groups/ranks.ts'
import { compileSpacing } from './groups/spacing.ts'
import { splitV4Entry, translate, V4_SETTINGS, vocabularyFor } from './v4/translate.ts'

/** One options object. Its plan is compiled, and so checked, when it is first used. */
export interface OptionsEntry {
  conditions: ((list: List) => boolean)[]
  /** Merged with settings and defaults, but as written. */
  options: SharedOptions
  plan: () => Plan
}

export interface Configuration {
  /** Whether a list of one element can be wrong: a lone import can lack its `commentAbove`. */
  checksComments: boolean
  /** The first whose conditions hold is used. */
  entries: OptionsEntry[]
  /** The AST selectors that the options mention. */
  selectors: string[]
}

export function configure(
  rule: RuleDefinition,
  declared: DeclaredOptions,
  given: readonly object[],
  rawSettings: unknown,
): Configuration {
  checkOptions(rule, declared, given)
  const settings = readSettings(rawSettings, V4_SETTINGS, declared.all)
  const withDefault = rule.needsOneOf
    ? checkedPicks(rule.needsOneOf, given as Given[], settings)
    : [...(given as Given[]), {}]
  const entries: OptionsEntry[] = []
  let lastResort: Plan | undefined
  for (const written of withDefault.flatMap(splitV4Entry)) {
    // Beside a `useConfigurationIf`, `type: 'unsorted'` exempts a list, also from shared sequences.
    const exempts =
      written['type'] === 'unsorted' && given.some(each => 'useConfigurationIf' in each)
    const entry = optionsEntryFor(
      rule,
      declared,
      exempts ? { sequences: [], ...written } : written,
      settings,
    )
    entries.push(entry)
    if (entry.conditions.length > 0) continue
    // Any list may end up here, so its errors need not wait for one.
    lastResort = entry.plan()
    break
  }
  const selectors = [...new Set(entries.flatMap(({ options }) => astSelectorsIn(options)))]
  selectors.forEach(checkAstSelector)
  return { checksComments: !!lastResort?.checksComments, entries, selectors }
}

/** The options objects of a rule that sorts only the lists that they pick. */
function checkedPicks(needed: string[], given: Given[], settings: Given): Given[] {
  const mayBeMarked = needed.includes('markedOnly')
  if (given.length === 0 && mayBeMarked && settings['markedOnly'] === true) return [{}]
  if (given.length > 0 && given.every(entry => needed.some(name => entry[name]))) return given
  throw new ConfigError(
    'useConfigurationIf',
    `is missing. Add an options object with it${mayBeMarked ? ', or with "markedOnly: true"' : ''}, to pick the lists that are sorted.`,
  )
}

function astSelectorsIn({ customGroups, useConfigurationIf }: SharedOptions): string[] {
  return [useConfigurationIf, ...customGroups.flatMap(filterSetsOf)]
    .map(tests => tests['matchesAstSelector'] as string)
    .filter(Boolean)
}

function optionsEntryFor(
  rule: RuleDefinition,
  declared: DeclaredOptions,
  entry: Given,
  settings: Given,
): OptionsEntry {
  const written = { ...settingsFor(entry, settings, declared.schemas), ...withoutUndefined(entry) }
  const { extras, given } = translate(rule.name, written, settings)
  const options = { ...defaultsOf(declared.all), ...given } as unknown as SharedOptions
  const conditions = readAll(declared.conditions, options.useConfigurationIf, 'useConfigurationIf.')

  // In place of `useConfigurationIf`, `markedOnly` leaves the other lists to the next options object.
  if (rule.needsOneOf && !entry['useConfigurationIf'])
    conditions['markedOnly'] = list => !!markerOf(list)

  return {
    conditions: Object.values(conditions),
    options,
    plan: lazy(() => compilePlan(rule, declared, options, given, extras)),
  }
}

function compilePlan(
  rule: RuleDefinition,
  declared: DeclaredOptions,
  merged: SharedOptions,
  given: Given,
  extras: V4Extras,
): Plan {
  const read = { ...merged, ...readAll(declared.all, merged) }
  const options = { ...read, ...rule.refine?.(read, given) }
  const vocabulary = vocabularyFor(rule, extras)
  checkGroups(options, vocabulary)
  const ranks = compileRanks(options, {
    comparatorFor: overridden => compileComparator(overridden, rule.sortTypes),
    filters: filtersOf(rule, vocabulary),
    ...vocabulary,
  })
  const ownSkips = rule.skips as Plan['skips']
  return {
    ...extras,
    checksComments:
      !!rule.messageIds.missedComment && ranks.listed.some(group => group.commentAbove),
    fixesEachPartition: !!rule.fixesEachPartition,
    isUnstable: !!rule.isUnstable?.(options),
    options,
    pinsUnlisted: !!rule.pinsUnlisted,
    ranks,
    skips: extras.skips ? list => extras.skips!(list) ?? ownSkips?.(list) : ownSkips,
    spacingOf: compileSpacing(options),
  }
}
