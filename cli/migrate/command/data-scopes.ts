// ESLint does not tell the `files` of a config entry, so they are found by asking about files.
// A pattern that is too wide would have ESLint read JSON as JavaScript.

import { escape, minimatch } from 'minimatch'
import path from 'node:path'

import type { Configuration, EslintSetup } from './eslint.ts'

import { append } from '../../../utils/base/collections.ts'
import { DATA_ENDINGS } from '../../files.ts'
import { eslintIn, withoutRules } from './eslint.ts'
import { hasConvertibleRules, sortingOf } from './sorting-rules.ts'

/** The data files that are sorted in one way. */
interface DataScope {
  configuration: Configuration
  files: string[]
  ignores: string[]
}

const ANY_NAME = 'any'

/** `dataFiles` are the project's JSON and YAML files. */
export async function dataScopes(dataFiles: string[], eslint: EslintSetup): Promise<DataScope[]> {
  const existing = await configurationsOf(dataFiles, eslint)
  const futureFiles = DATA_ENDINGS.map(ending => placeOf([`${ANY_NAME}.${ending}`], eslint))
  const all = [...existing, ...(await configurationsOf(futureFiles, eslint))]
  const bySorting = new Map<string, Configuration[]>()
  for (const each of all.filter(hasConvertibleRules)) append(bySorting, sortingOf(each), each)

  const covers = (pattern: string, { file }: Configuration): boolean =>
    minimatch(pathSegmentsOf(file, eslint).join('/'), pattern, { dot: true })
  const scopes: DataScope[] = []
  for (const [sorting, members] of bySorting) {
    const files: string[] = []
    for (const member of members)
      if (!files.some(pattern => covers(pattern, member)))
        files.push(await widestPatternFor(member, eslint))
    const ignores: string[] = []
    for (const other of existing.filter(each => sortingOf(each) !== sorting)) {
      const isCovered = (pattern: string): boolean => covers(pattern, other)
      if (!files.some(isCovered) || ignores.some(isCovered)) continue
      const isNarrow = (pattern: string): boolean => !members.some(each => covers(pattern, each))
      ignores.push(await widestPatternFor(other, eslint, isNarrow))
    }
    scopes.push({ configuration: members[0]!, files, ignores })
  }
  return scopes
}

/** A file that no entry names has no rules, and has to stay out of the new entry's `files`. */
async function configurationOf(
  file: string,
  eslint: EslintSetup,
): Promise<Configuration | undefined> {
  const configuration = await eslint.configurationOf(file).catch(() => undefined)
  return configuration ?? ((await eslint.ignores(file)) ? undefined : withoutRules(file))
}

async function configurationsOf(files: string[], eslint: EslintSetup): Promise<Configuration[]> {
  const configurations: (Configuration | undefined)[] = []
  for (const file of files)
    if ((await eslintIn(path.dirname(file)).catch(() => undefined)) === eslint)
      configurations.push(await configurationOf(file, eslint))
  return configurations.filter(each => !!each)
}

/** The widest pattern under which a made-up file is sorted as this one is. */
async function widestPatternFor(
  configuration: Configuration,
  eslint: EslintSetup,
  fits: (pattern: string) => boolean = () => true,
): Promise<string> {
  const folders = pathSegmentsOf(configuration.file, eslint)
  const name = folders.pop()!
  const anyName = `*${path.extname(name)}`
  const candidates = [
    ...folders.map((_, depth) => [...folders.slice(0, depth), '**', anyName]),
    [...folders, '**', anyName],
    [...folders, anyName],
    ['**', name],
  ]
  for (const parts of candidates) {
    const madeUp = parts.map(part => part.replace(/^\*+/, ANY_NAME))
    const other = await configurationOf(placeOf(madeUp, eslint), eslint)
    if (!other || sortingOf(other) !== sortingOf(configuration)) continue
    const pattern = parts.map(part => (part === '**' || part === anyName ? part : literal(part)))
    if (fits(pattern.join('/'))) return pattern.join('/')
  }
  return [...folders, name].map(literal).join('/')
}

/** Patterns start from the folder of the configuration file. */
function pathSegmentsOf(file: string, { configFile }: EslintSetup): string[] {
  return path.relative(path.dirname(configFile), file).split(path.sep)
}

function placeOf(parts: string[], { configFile }: EslintSetup): string {
  return path.join(path.dirname(configFile), ...parts)
}

function literal(part: string): string {
  return escape(part, { magicalBraces: true })
}
