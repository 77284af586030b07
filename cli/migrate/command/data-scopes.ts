// ESLint does not tell the `files` of a config entry, so they are found by asking about files.
// A pattern that is too wide would have ESLint read JSON as JavaScript.

import { escape, minimatch } from 'minimatch'
import path from 'node:path'

import type { Configuration, EslintSetup } from './eslint.ts'

import { append } from '../../../utils/base/collections.ts'
import { DATA_ENDINGS, hasConvertibleRules, sortingOf } from './sorting-rules.ts'

/** The data files that are sorted in one way. */
export interface DataScope {
  configuration: Configuration
  files: string[]
  ignores: string[]
}

const ANY_NAME = 'any'

/** `configurations` are those of the project's JSON and YAML files. */
export async function dataScopes(
  configurations: Configuration[],
  eslint: EslintSetup,
): Promise<DataScope[]> {
  const futureFiles = await Promise.all(
    DATA_ENDINGS.map(ending => eslint.configurationOf(path.join(eslint.base, ANY_NAME + ending))),
  )
  const bySorting = new Map<string, Configuration[]>()
  const patterns = new Map<Configuration, string>()
  for (const configuration of [...configurations, ...futureFiles.filter(each => !!each)]) {
    append(bySorting, sortingOf(configuration), configuration)
    patterns.set(configuration, await widestPatternFor(configuration, eslint))
  }

  const covers = (pattern: string, { file }: Configuration): boolean =>
    minimatch(path.relative(eslint.base, file), pattern, { dot: true })
  const scopes = [...bySorting.values()].filter(([first]) => hasConvertibleRules(first!))
  return scopes.map(members => {
    const files = [...new Set(members.map(member => patterns.get(member)!))]
    const ignores = configurations
      .filter(other => !members.includes(other) && files.some(pattern => covers(pattern, other)))
      .map(other => {
        const pattern = patterns.get(other)!
        const isTooWide = members.some(member => covers(pattern, member))
        return isTooWide ? literal(partsOf(other.file, eslint)) : pattern
      })
    return { configuration: members[0]!, files, ignores: [...new Set(ignores)] }
  })
}

/** The widest pattern under which a made-up file is sorted as this one is. */
async function widestPatternFor(
  configuration: Configuration,
  eslint: EslintSetup,
): Promise<string> {
  const folders = partsOf(configuration.file, eslint)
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
    const other = await eslint.configurationOf(path.join(eslint.base, ...madeUp))
    if (other && sortingOf(other) === sortingOf(configuration))
      return parts
        .map(part => (part === '**' || part === anyName ? part : literal([part])))
        .join('/')
  }
  return literal([...folders, name])
}

function partsOf(file: string, { base }: EslintSetup): string[] {
  return path.relative(base, file).split(path.sep)
}

function literal(parts: string[]): string {
  return parts.map(part => escape(part, { magicalBraces: true })).join('/')
}
