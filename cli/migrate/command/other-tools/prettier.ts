import type * as Prettier from 'prettier'

import fs from 'node:fs'
import path from 'node:path'

import type { Schema } from '../../../../utils/options/schema.ts'
import type { Found } from './found.ts'

import { isRecord } from '../../../../utils/options/validate.ts'
import { failedToRead, load, shownPath } from '../../../project.ts'
import { tools } from '../../tools/index.ts'
import { dependencies, entriesAt, findUp, readConfig, valueAt } from '../files.ts'
import { notConverted, soundsLikeSorter } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'

/** Each has an option that tells it from the others, for when it is given as a module. */
const CONVERTIBLE = new Map([
  ['@ianvs/prettier-plugin-sort-imports', 'importOrderTypeScriptVersion'],
  ['@trivago/prettier-plugin-sort-imports', 'importOrderSortSpecifiers'],
  ['prettier-plugin-sort', 'importOrderGroups'],
])
const SORTS_WITHOUT_SAYING = /organize|packagejson|-pkg$|tailwindcss/
const CONFIG_FILES = [
  'package.json',
  ...['', '.json', '.yaml', '.yml', '.json5', '.toml'].map(ending => `.prettierrc${ending}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap(ending => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`,
  ]),
]

export async function findInPrettier(source: string): Promise<Found | undefined> {
  const prettier = load<typeof Prettier>('prettier')
  const found = prettier
    ? await prettier.resolveConfigFile(path.resolve(source)).catch(failedToRead('Prettier'))
    : findUp(CONFIG_FILES, path.dirname(source), file => !isManifest(file) || hasField(file))
  if (!found) return undefined
  const file = shownPath(found)
  const text = await textOf(file)
  const config = prettier
    ? await prettier.resolveConfig(path.resolve(source)).catch(failedToRead('Prettier'))
    : await readWithoutPrettier(file, text)
  const options = isRecord(config) ? config : {}

  // Prettier 2 loads the installed plugins by itself, and `--plugin` can name one.
  const mayBeUnlisted = !!prettier?.version.startsWith('2.') || 'importOrder' in options
  const plugins = [options['plugins'] ?? (mayBeUnlisted ? await installedPlugins() : [])].flat()
  const names = plugins.map(nameOf).filter(isSorter)
  const ids = names.filter(name => CONVERTIBLE.has(name))
  const unknown = names.filter(name => !ids.includes(name))
  const hasOverrides = /\boverrides\b/.test(text) && (ids.length > 0 || isSorter(text))
  return {
    notes: [...notConverted(unknown, file), ...(hasOverrides ? [overridesNote(file)] : [])],
    rules: Object.fromEntries(ids.map(id => [id, ['error', optionsFor(id, options)]])),
  }
}

function isSorter(name: string): boolean {
  return soundsLikeSorter(name) || SORTS_WITHOUT_SAYING.test(name)
}

function isManifest(file: string): boolean {
  return path.basename(file) === 'package.json'
}

/** As opposed to a dependency on Prettier, whose value is a version. */
function hasField(manifest: string): boolean {
  return /"prettier"\s*:\s*(\{|"[^\d^~*<>])/.test(fs.readFileSync(manifest, 'utf8'))
}

async function textOf(file: string): Promise<string> {
  if (!isManifest(file)) return fs.readFileSync(file, 'utf8')
  return JSON.stringify(valueAt(await readConfig(file), 'prettier') ?? {})
}

/** For a project that relies on the Prettier of an editor. */
async function readWithoutPrettier(file: string, text: string): Promise<unknown> {
  if (isManifest(file)) return JSON.parse(text)
  return readConfig(file).catch(() => {
    if (!isSorter(text)) return undefined
    throw new Error(`${file} names a sorter, and only Prettier can read it. Install Prettier.`)
  })
}

async function installedPlugins(): Promise<string[]> {
  return (await dependencies()).filter(name => name.includes('prettier-plugin-'))
}

/** A plugin is given by its name, its path, or as the module itself. */
function nameOf(plugin: unknown): string {
  if (typeof plugin === 'string' || plugin instanceof URL) {
    const place = String(plugin).replaceAll('\\', '/')
    return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(place)?.[1] ?? shortPath(place)
  }
  const options = ['options', 'default.options'].flatMap(keys =>
    entriesAt(plugin, keys).map(([name]) => name),
  )
  const known = [...CONVERTIBLE].find(([, option]) => options.includes(option))
  return known?.[0] ?? `the plugin of ${options.find(isSorter) ?? 'no option'}`
}

function shortPath(place: string): string {
  const known = [...CONVERTIBLE.keys()].find(id => `/${place}/`.includes(`/${id}/`))
  return known ?? (/^(\/|\w+:)/.test(place) ? path.basename(place) : place)
}

function optionsFor(id: string, config: Record<string, unknown>): Record<string, unknown> {
  const { schemas } = tools.find(({ ids }) => ids.includes(id))!
  const { properties = {} } = (schemas as Schema[])[0]!
  return Object.fromEntries(
    Object.entries(config).filter(([name]) => Object.hasOwn(properties, name)),
  )
}
