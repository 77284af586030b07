// Options and settings become a plan once per configuration.

import type { DeclaredOptions } from './declare-options.ts'
import type { Ranks } from './groups/ranks.ts'
import type { SpacingRule } from './groups/spacing.ts'
import type { List } from './model.ts'
import type { SharedOptions } from './options/shared.ts'
import type { RuleDefinition } from './rule-definition.ts'

import { compileComparator } from './compare/comparator.ts'
import { checkGroups } from './groups/check.ts'
import { compileRanks } from './groups/ranks.ts'
import { compileSpacing } from './groups/spacing.ts'
import { defaultsOf, readAll, withoutUndefined } from './options/option.ts'
import { readSettings, settingsFor } from './options/settings.ts'
import { commonFilters } from './options/filters.ts'
import {
  OLDER_SETTINGS,
  splitOlderEntry,
  translate,
  vocabularyFor,
} from './options/older/translate.ts'

export interface Plan {
  checksComments: boolean
  options: SharedOptions
  ranks: Ranks
  spacingOf: SpacingRule | undefined
}

/** One options object. Its plan is compiled, and so checked, when it is first used. */
export interface Candidate {
  conditions: ((list: List) => boolean)[]
  /** Merged with settings and defaults, but as written. */
  options: SharedOptions
  plan: () => Plan
}

export interface Configuration {
  /** The first whose conditions hold is used. */
  candidates: Candidate[]
  /** Whether a list of one element can be wrong: a lone import can lack its `commentAbove`. */
  checksComments: boolean
  /** The AST selectors that the options mention. */
  selectors: string[]
}

type Given = Record<string, unknown>

export function configure(
  rule: RuleDefinition,
  declared: DeclaredOptions,
  entries: readonly object[],
  rawSettings: unknown,
): Configuration {
  const settings = readSettings(rawSettings, OLDER_SETTINGS)
  const candidates: Candidate[] = []
  const selectors = new Set<string>()
  for (const entry of ((rule.needsMatchingOptions ? entries : [...entries, {}]) as Given[]).flatMap(
    splitOlderEntry,
  )) {
    const written = {
      ...settingsFor(entry, settings, declared.schemas),
      ...withoutUndefined(entry),
    }
    const given = translate(rule.name, written, settings)
    const options = { ...defaultsOf(declared.all), ...given } as unknown as SharedOptions
    const { useConfigurationIf } = options
    const conditions = Object.values(
      readAll(declared.conditions, useConfigurationIf, 'useConfigurationIf.'),
    )
    if (useConfigurationIf['matchesAstSelector'])
      selectors.add(useConfigurationIf['matchesAstSelector'] as string)
    let plan: Plan | undefined
    candidates.push({
      conditions,
      options,
      plan: () => (plan ??= compilePlan(rule, declared, options, given)),
    })
    if (conditions.length === 0) break
  }
  // Without a choice of options, their errors need not wait for a list.
  const onlyPlan = declared.options['useConfigurationIf'] ? undefined : candidates[0]!.plan()
  return { candidates, checksComments: !!onlyPlan?.checksComments, selectors: [...selectors] }
}

function compilePlan(
  rule: RuleDefinition,
  declared: DeclaredOptions,
  merged: SharedOptions,
  given: Given,
): Plan {
  const read = { ...merged, ...readAll(declared.all, merged) }
  const options = { ...read, ...rule.refine?.(read, given) }
  const vocabulary = vocabularyFor(rule, options)
  checkGroups(options, vocabulary)
  const ranks = compileRanks(options, {
    comparatorFor: overridden => compileComparator(overridden, rule.sortTypes),
    filters: { ...declared.filters, ...commonFilters(vocabulary) },
    ...vocabulary,
  })
  return {
    checksComments:
      !!rule.messageIds.missedComment && ranks.listed.some(group => group.commentAbove),
    options,
    ranks,
    spacingOf: compileSpacing(options),
  }
}
