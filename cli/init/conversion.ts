// The sorters in use, converted as `migrate` does.

import path from 'node:path'

import type { Entry } from '../migrate/command/print/entries.ts'
import type { SurveyedFile } from '../migrate/command/survey.ts'
import type { Severity } from '../migrate/index.ts'
import type { RuleOptions } from '../migrate/tool.ts'
import type { LinterConfig, LinterName } from './find-configs.ts'

import { rules as ownRules } from '../../index.ts'
import { isDataFile, isSourceFile, projectFiles } from '../files.ts'
import { candidatesIn, mostSorted } from '../migrate/command/choice.ts'
import { eslintIn, isFlat } from '../migrate/command/eslint.ts'
import { entriesFor } from '../migrate/command/migrate.ts'
import { otherSortingNotes, uncheckedNotes, unconvertedNotes } from '../migrate/command/notes.ts'
import { PREFIX, prefixIn } from '../migrate/command/plugins.ts'
import { convertibleRulesOf } from '../migrate/command/sorting-rules.ts'
import { survey } from '../migrate/command/survey.ts'
import { shownPath } from '../project.ts'
import { isOwnRule, ruleNameOf } from '../rule-ids.ts'
import { isOnInOxlint } from './setup/oxlint.ts'

export interface Conversion {
  /** The entries for JSON and YAML. */
  dataEntries: Entry[]
  isSetUp: Record<LinterName, boolean>
  notes: string[]
  /** By the name of this plugin's rule. */
  options: Record<string, RuleOptions[]>
  prefix: string
  /** ESLint's rules that are to be turned off. */
  replacedIds: string[]
  /** For source files. */
  rules: Entry['rules']
  sorters: string[]
}

export async function convertSorters(
  configs: LinterConfig[],
  paths: string[],
): Promise<Conversion> {
  const all = projectFiles()
  const top = await eslintIn('.').catch((error: unknown) => {
    if (configs[0]!.linter === 'eslint') throw error
    return undefined
  })
  // The survey passes over a configuration that does not load, which the project's own must.
  if (top && isFlat(top.configFile)) await top.configurationOf(top.configFile)
  const oxlint = configs.find(({ linter }) => linter === 'oxlint')
  const isOxlintSetUp = !!oxlint && (await isOnInOxlint(oxlint.file))

  const surveyed = await survey(all)
  const files = surveyed.files.filter(({ eslint }) => eslint === top)
  const prefix = prefixIn(files.map(({ plugins }) => plugins))
  const named = files.filter(({ file }) => paths.some(place => isInside(file, place)))
  const candidates = candidatesIn(named.length > 0 ? named : files)
  const chosen = candidates.length > 0 ? mostSorted(candidates, top) : undefined
  const entries = chosen ? await entriesFor(chosen, all.filter(isDataFile), prefix) : []
  const peers = peerRules(candidates, files, prefix)
  const rules = { ...peers, ...entries.find(entry => !entry.files)?.rules }
  const dataEntries = entries.filter(entry => entry.files)
  const replacedIds = [rules, ...dataEntries.map(entry => entry.rules)].flatMap(each =>
    Object.keys(each).filter(id => each[id] === 'off'),
  )
  const elsewhere = new Set(
    surveyed.files.flatMap(({ eslint }) => (eslint !== top && eslint) || []),
  )
  return {
    dataEntries,
    isSetUp: { eslint: files.some(hasOwnRules), oxlint: isOxlintSetUp },
    notes: [
      ...entries.flatMap(entry => entry.notes),
      ...(chosen ? otherSortingNotes(chosen, candidates) : []),
      ...unconvertedNotes(files.map(each => withoutIds(each, peers))),
      ...(await uncheckedNotes(files)),
      ...[...elsewhere].map(
        ({ configFile }) => `${configFile} is left alone. To sort its files, run "init" beside it.`,
      ),
      ...surveyed.notes,
      ...surveyed.failures.map(failure => `A sorter may have been missed. ${failure}`),
    ],
    options: Object.fromEntries(
      Object.entries(rules).flatMap(([id, rule]) =>
        rule === 'off' ? [] : [[ruleNameOf(id), rule.slice(1) as RuleOptions[]]],
      ),
    ),
    prefix,
    replacedIds,
    rules,
    sorters: [
      ...new Set([...replacedIds, ...Object.keys(chosen ? convertibleRulesOf(chosen) : {})]),
    ],
  }
}

function hasOwnRules({ plugins, rules }: SurveyedFile): boolean {
  return Object.keys(rules).some(id => isOwnRule(plugins, id))
}

function isInside(file: string, place: string): boolean {
  return path.relative(shownPath(place), file).split(path.sep)[0] !== '..'
}

/** The rules of eslint-plugin-perfectionist, which a shared config may bring, keep their options. */
function peerRules(
  candidates: SurveyedFile[],
  all: SurveyedFile[],
  prefix: string,
): Entry['rules'] {
  const rules: Entry['rules'] = {}
  if (prefix === PREFIX) return rules
  for (const each of [...candidates, ...all].filter(({ file }) => isSourceFile(file)))
    for (const name of Object.keys(ownRules)) {
      const rule = each.rules[`${PREFIX}/${name}`] as [Severity, ...RuleOptions[]] | undefined
      if (!rule) continue
      rules[`${PREFIX}/${name}`] = 'off'
      rules[`${prefix}/${name}`] ??= rule
    }
  return rules
}

function withoutIds(file: SurveyedFile, ids: object): SurveyedFile {
  const rules = Object.entries(file.rules).filter(([id]) => !Object.hasOwn(ids, id))
  return { ...file, rules: Object.fromEntries(rules) }
}
