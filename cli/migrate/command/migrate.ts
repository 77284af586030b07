import path from 'node:path'

import type { Configuration, EslintSetup } from './eslint.ts'
import type { Entry } from './print/entries.ts'
import type { SurveyedFile } from './survey.ts'

import { isFile } from '../../../utils/base/files.ts'
import {
  findUp,
  isDataFile,
  isSourceFile,
  MOST_FILES,
  oxcConfigsOf,
  projectFiles,
} from '../../files.ts'
import { shownPath } from '../../project.ts'
import { convertRules } from '../convert.ts'
import { candidatesIn, mostSorted } from './choice.ts'
import { dataScopes } from './data-scopes.ts'
import { eslintIn, isFlat } from './eslint.ts'
import {
  exemptionNotes,
  otherConfigNotes,
  otherSortingNotes,
  setupNotes,
  uncheckedNotes,
  unconvertedNotes,
} from './notes.ts'
import { knownIdIn, prefixIn } from './plugins.ts'
import { printEntries, printNotes } from './print/entries.ts'
import { printForOxlint } from './print/oxlint.ts'
import { convertibleRulesOf } from './sorting-rules.ts'
import { survey } from './survey.ts'

/** The text to paste. Without a source file, it is for one that has the most sorting rules. */
export async function migrate(argument: string | undefined): Promise<string> {
  if (argument !== undefined && !isFile(argument))
    throw new Error(`${JSON.stringify(argument)} is not a file. Name a source file, or none.`)
  const given = argument && shownPath(argument)
  const all = projectFiles()
  const paths = pathsToSurvey(all, given)
  const { failures, files, notes } = await survey(paths)
  const top = await eslintIn('.').catch(() => undefined)
  const candidates = given ? files.filter(({ file }) => file === given) : candidatesIn(files)
  if (candidates.length === 0) throw new Error(failures[0] ?? whyNoFile(given, top))

  const chosen = mostSorted(candidates, top)
  const { eslint, file } = chosen
  const neighbours = files.filter(each => each.eslint === eslint)
  const prefix = prefixIn([chosen, ...neighbours].map(({ plugins }) => plugins))
  const entries = await entriesFor(chosen, paths.filter(isDataFile), prefix)
  const leftOver = [...otherConfigNotes(chosen, candidates), ...unconvertedNotes(files), ...notes]
  if (entries.length + leftOver.length === 0 && failures.length > 0) throw new Error(failures[0])
  leftOver.push(...failures.map(failure => `A sorter may have been missed. ${failure}`))
  if (all.length >= MOST_FILES)
    leftOver.push(`Only ${all.length} files were looked at. Run the command in deeper folders too.`)

  if (entries.length === 0) {
    const sentence = `Nothing to convert: no sorting tool that this command knows is on for ${file}.`
    return printNotes(sentence, leftOver)
  }
  const others = [
    ...otherSortingNotes(chosen, candidates),
    ...exemptionNotes(all, entries),
    ...leftOver,
  ]
  const oxlintConfig = !eslint && findUp(oxcConfigsOf('oxlint'), path.dirname(file))
  if (oxlintConfig)
    return printForOxlint(entries[0]!, { configFile: oxlintConfig, file, notes: others })
  // These would mislead where the configuration is there, but could not be read.
  const isEslintKnown = chosen.isChecked || failures.length === 0
  const steps = isEslintKnown
    ? [...setupNotes(eslint, prefix), ...(await uncheckedNotes(neighbours))]
    : []
  return printEntries(entries, {
    configFile: eslint && isFlat(eslint.configFile) ? eslint.configFile : undefined,
    file,
    notes: [...steps, ...others],
    prefix,
  })
}

/** A project without source files gets a made-up one. */
function pathsToSurvey(all: string[], given: string | undefined): string[] {
  if (given) return [...new Set([given, ...all.filter(isDataFile)])]
  return all.some(isSourceFile) ? all : ['index.js', ...all]
}

function whyNoFile(given: string | undefined, eslint: EslintSetup | undefined): string {
  if (given)
    return `No tool is configured for ${JSON.stringify(given)}, or ESLint ignores it. Name another file.`
  return eslint
    ? 'No file that ESLint checks was found here. Name one after "migrate".'
    : 'No configuration of ESLint, Prettier, Biome or oxfmt was found. Run the command in your project.'
}

export async function entriesFor(
  chosen: SurveyedFile,
  dataFiles: string[],
  prefix: string,
): Promise<Entry[]> {
  const scopes = chosen.eslint ? await dataScopes(dataFiles, chosen.eslint) : []
  return [
    ...(isSourceFile(chosen.file) ? [entryFor(chosen, prefix)] : []),
    ...scopes.map(({ configuration, ...scope }) => ({
      ...entryFor(configuration, prefix),
      ...scope,
    })),
  ].filter(({ rules }) => Object.keys(rules).length > 0)
}

function entryFor(configuration: Configuration, prefix: string): Entry {
  const { plugins, rules, settings } = configuration
  const own = Object.entries(rules).filter(([id]) => id.startsWith(`${prefix}/`))
  return convertRules(
    { ...Object.fromEntries(own), ...convertibleRulesOf(configuration) },
    { knownIdOf: id => knownIdIn(plugins, id), prefix, settings },
  )
}
