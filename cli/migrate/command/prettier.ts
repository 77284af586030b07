import type * as Prettier from 'prettier'

import fs from 'node:fs'
import path from 'node:path'

import { isRecord } from '../../../utils/options/validate.ts'
import { failedToRead, load } from '../../project.ts'
import prettierPluginSort from '../tools/prettier-plugin-sort.ts'

const PLUGIN = 'prettier-plugin-sort'

/** The options of prettier-plugin-sort in the form of a rule entry, if the project uses it. */
export async function prettierPluginEntry(file: string): Promise<Record<string, unknown>> {
  const prettier = load<typeof Prettier>('prettier')
  const config = prettier
    ? await prettier.resolveConfig(path.resolve(file)).catch(failedToRead('Prettier'))
    : configWithoutPrettier()
  if (!isRecord(config) || ![config['plugins']].flat().some(isSortPlugin)) return {}
  const { properties = {} } = prettierPluginSort.schemas[0]!
  const options = Object.entries(config).filter(([name]) => Object.hasOwn(properties, name))
  return { [PLUGIN]: ['error', Object.fromEntries(options)] }
}

/** For a project that relies on the Prettier of an editor. */
function configWithoutPrettier(): unknown {
  const file = fs
    .readdirSync('.', { withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => entry.name)
    .filter(name => /^(\.prettierrc|prettier\.config\.|package\.json$)/.test(name))
    .find(name => fs.readFileSync(name, 'utf8').includes(PLUGIN))
  if (!file) return undefined
  try {
    const config = JSON.parse(fs.readFileSync(file, 'utf8')) as Record<string, unknown>
    return file === 'package.json' ? config['prettier'] : config
  } catch {
    throw new Error(`${file} names ${PLUGIN}, and only Prettier can read it. Install Prettier.`)
  }
}

/** A Prettier plugin is given by its name, its path, or as the module itself. */
function isSortPlugin(plugin: unknown): boolean {
  if (typeof plugin === 'string' || plugin instanceof URL)
    return String(plugin).split(/[/\\]/).includes(PLUGIN)
  return isRecord(plugin) && isRecord(plugin['options']) && 'importOrderGroups' in plugin['options']
}
