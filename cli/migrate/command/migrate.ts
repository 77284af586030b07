import type { Configuration, EslintSetup } from './eslint.ts'
import type { Entry } from './print/entries.ts'

import { convertRules } from '../convert.ts'
import { dataScopes } from './data-scopes.ts'
import { eslintSetup } from './eslint.ts'
import { isFile, projectFiles } from './files.ts'
import { otherSortingNotes, setupNotes, unknownSorterNotes } from './notes.ts'
import { findInBiome } from './other-tools/biome.ts'
import { findInOxfmt, findInOxlint } from './other-tools/oxc.ts'
import { findInPrettier } from './other-tools/prettier.ts'
import { knownIdIn, prefixIn } from './plugins.ts'
import { printEntries, printNotes } from './print/entries.ts'
import { convertibleRulesOf, isDataFile, SOURCE_FILE } from './sorting-rules.ts'

const OTHER_TOOLS = [findInPrettier, findInBiome, findInOxfmt, findInOxlint]

/** The text to paste. Without a source file, it is for one that has the most sorting rules. */
export async function migrate(given: string | undefined): Promise<string> {
  if (given !== undefined && !isFile(given))
    throw new Error(`${JSON.stringify(given)} is not a file. Name a source file, or none.`)
  const files = given === undefined ? filesToAskAbout() : [given, ...projectFiles(isDataFile)]
  const eslint = await eslintSetup(files)
  const configurations = await configurationsOf(files, eslint)
  if (eslint && given !== undefined && configurations[0]?.file !== given) {
    throw new Error(
      `ESLint ignores ${JSON.stringify(given)}, or has no configuration for it. Name another file.`,
    )
  }
  const sources = configurations.filter(({ file }) => !isDataFile(file))
  const chosen = mostSorted(sources, files)
  const found = await Promise.all(OTHER_TOOLS.map(find => find(chosen.file)))
  const others = found.filter(each => !!each)
  if (configurations.length === 0 && others.length === 0) {
    throw new Error(
      eslint
        ? 'No file that ESLint checks was found here. Name one after "migrate".'
        : 'No configuration of ESLint, Prettier, Biome or oxfmt was found. Run the command in your project.',
    )
  }

  const prefix = prefixIn([chosen, ...configurations].map(({ plugins }) => plugins))
  const data = configurations.filter(({ file }) => isDataFile(file))
  const entries = [
    entryFor(chosen, prefix, Object.assign({}, ...others.map(({ rules }) => rules)) as object),
    ...(eslint ? await dataScopes(data, eslint) : []).map(({ configuration, ...scope }) => ({
      ...entryFor(configuration, prefix),
      ...scope,
    })),
  ].filter(({ rules }) => Object.keys(rules).length > 0)
  const notes = [...unknownSorterNotes(configurations), ...others.flatMap(each => each.notes)]
  if (entries.length === 0) {
    const sentence = `Nothing to convert: no sorting tool that this command knows is on for ${chosen.file}.`
    return printNotes(sentence, notes)
  }
  return printEntries(entries, {
    file: chosen.file,
    notes: [...setupNotes(eslint, prefix), ...otherSortingNotes(chosen, sources), ...notes],
    prefix,
  })
}

/** The configuration files of tools come after the other source files. */
function filesToAskAbout(): string[] {
  const isConfig = (file: string): number => Number(/\.config\.|^\./.test(file))
  const sources = projectFiles(name => SOURCE_FILE.test(name))
  return [
    ...sources.sort((left, right) => isConfig(left) - isConfig(right)),
    ...projectFiles(isDataFile),
  ]
}

async function configurationsOf(files: string[], eslint?: EslintSetup): Promise<Configuration[]> {
  const configurations: (Configuration | undefined)[] = []
  for (const file of new Set(files)) configurations.push(await eslint?.configurationOf(file))
  return configurations.filter(each => !!each)
}

/** Without ESLint, there is still a file to ask the other tools about. */
function mostSorted(sources: Configuration[], files: string[]): Configuration {
  const count = (each: Configuration): number => Object.keys(convertibleRulesOf(each)).length
  const file = files.find(each => !isDataFile(each)) ?? 'index.js'
  const [first = { file, plugins: {}, rules: {}, settings: {} }] = sources
  return sources.reduce((best, next) => (count(next) > count(best) ? next : best), first)
}

function entryFor(configuration: Configuration, prefix: string, more: object = {}): Entry {
  const { plugins, rules, settings } = configuration
  const own = Object.entries(rules).filter(([id]) => id.startsWith(`${prefix}/`))
  return convertRules(
    { ...Object.fromEntries(own), ...convertibleRulesOf(configuration), ...more },
    { knownIdOf: id => knownIdIn(plugins, id), prefix, settings },
  )
}
