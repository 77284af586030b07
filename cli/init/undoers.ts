// The other tools that would undo a fix, since they sort the same lists in their own way.

import path from 'node:path'

import { attempt } from '../../utils/base/attempt.ts'
import { reasonOf } from '../../utils/options/config-error.ts'
import { findUp, isSourceFile, oxcConfigsOf, projectFiles } from '../files.ts'
import { entriesAt, readConfig, readJson, valueAt } from '../migrate/command/config-files.ts'
import { findInBiome } from '../migrate/command/other-tools/biome.ts'
import { findInPrettier } from '../migrate/command/other-tools/prettier.ts'

/** It sorts the classes in a string, which no rule does. */
const HARMLESS = /tailwindcss|useSortedClasses|useSortedProperties/

const EDITOR_SETTINGS = ['.vscode/settings.json', '.zed/settings.json']
const EDITOR_ACTION = /^source\.(?:organizeImports|sortImports)\b/

/** A sentence for each, with the file and the cure. */
export async function warningsAboutUndoers(): Promise<string[]> {
  // The packages of a monorepo may each have their own tools.
  const sources = new Map(
    projectFiles()
      .filter(isSourceFile)
      .map(file => [path.dirname(file), file]),
  )
  const warnings = new Set<string>()
  for (const source of ['index.js', ...sources.values()])
    for (const find of [inPrettier, inOxfmt, inBiome]) {
      const found = await find(source).catch((error: unknown) => [
        `A formatter that sorts may have been missed. ${reasonOf(error)}`,
      ])
      for (const warning of found) warnings.add(warning)
    }
  return [...warnings, ...EDITOR_SETTINGS.flatMap(inEditor)]
}

function warning(sorter: string, file: string, cure: string): string {
  return `${file}: ${sorter} sorts too, and would undo a fix. ${cure}`
}

async function inPrettier(source: string): Promise<string[]> {
  const { file, sorters = [] } = (await findInPrettier(source)) ?? {}
  return sorters
    .filter(name => !HARMLESS.test(name))
    .map(name => warning(name, file!, 'Remove this plugin of Prettier, and its options.'))
}

async function inOxfmt(source: string): Promise<string[]> {
  const file = findUp(oxcConfigsOf('oxfmt'), path.dirname(source))
  if (!file) return []
  const config = await readConfig(file)
  const warnings = ['sortImports', 'experimentalSortImports']
    .filter(key => valueAt(config, key))
    .map(key => warning(`oxfmt's \`${key}\``, file, 'Remove that option.'))
  if (
    (valueAt(config, 'sortPackageJson') ?? valueAt(config, 'experimentalSortPackageJson')) !== false
  )
    warnings.push(
      warning(
        "oxfmt's `sortPackageJson`",
        file,
        'It is on by default: set it to false if you use `sort-package-json`.',
      ),
    )
  return warnings
}

async function inBiome(source: string): Promise<string[]> {
  const { file, sorters = [] } = (await findInBiome(path.dirname(source))) ?? {}
  const where = file ? '' : ' in a biome.json'
  return sorters
    .filter(keys => !HARMLESS.test(keys))
    .map(keys => warning('Biome', file ?? 'package.json', `Set \`${keys}\` to "off"${where}.`))
}

function inEditor(name: string): string[] {
  const file = findUp([name])
  if (!file) return []
  const actions = new Set(actionsIn(attempt(() => readJson(file))))
  return [...actions].map(action =>
    warning(`The editor's \`${action}\``, file, 'Remove it from the actions on save.'),
  )
}

/** They may be set for one language, and as a list or with a value each. */
function actionsIn(settings: unknown): string[] {
  if (Array.isArray(settings)) return settings.map(String).filter(each => EDITOR_ACTION.test(each))
  return entriesAt({ settings }, 'settings').flatMap(([key, value]) => {
    if (!EDITOR_ACTION.test(key)) return actionsIn(value)
    return value === false || value === 'never' ? [] : key
  })
}
