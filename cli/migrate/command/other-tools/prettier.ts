// Which of Prettier's plugins sort.

import path from 'node:path'

import type { Schema } from '../../../../utils/options/schema.ts'
import type { Found } from './found.ts'

import { isRecord } from '../../../../utils/options/validate.ts'
import { oncePerPath } from '../../../files.ts'
import { tools } from '../../tools/index.ts'
import { dependenciesIn, entriesAt, itemsAt, manifestsOf } from '../config-files.ts'
import { notConverted } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'
import { isSorter, prettierIn } from './prettier-config.ts'

/** Each has an option that tells it from the others, for when it is given as a module. */
const CONVERTIBLE = new Map([
  ['@ianvs/prettier-plugin-sort-imports', 'importOrderTypeScriptVersion'],
  ['@trivago/prettier-plugin-sort-imports', 'importOrderSortSpecifiers'],
  ['prettier-plugin-sort', 'importOrderGroups'],
])

export async function findInPrettier(source: string): Promise<Found | undefined> {
  const folder = path.dirname(source)
  const setup = await prettierIn(folder)
  const config = await setup.optionsFor(source)
  const options = isRecord(config) ? config : {}
  const plugins = itemsAt(options, 'plugins')

  const loadsAll = setup.loadsInstalledPlugins || ('importOrder' in options && plugins.length === 0)
  const hasModule = plugins.some(plugin => !isPlace(plugin) && !CONVERTIBLE.has(nameOf(plugin)))
  // A script may pass `--plugin`, and a plugin that is given as a module does not tell its name.
  const unlisted = installedIn(folder).flatMap(({ name, isInScript }) =>
    loadsAll || isInScript || (hasModule && !CONVERTIBLE.has(name)) ? name : [],
  )
  const names = [...plugins.map(nameOf), ...unlisted].filter(isSorter)
  if (!setup.file && names.length === 0) return undefined

  const { file = 'package.json', text } = setup
  const ids = names.filter(name => CONVERTIBLE.has(name))
  const unknown = names.filter(name => !ids.includes(name))
  // Prettier applies the overrides for each file, and leaves them out of its answer.
  const hasOverrides =
    ('overrides' in options || /\boverrides\b/.test(text)) &&
    (ids.length > 0 || isSorter(text) || overriddenPlugins(options).some(isSorter))
  return {
    file,
    sorters: [...new Set([...names, ...overriddenPlugins(options).filter(isSorter)])],
    notes: [...notConverted(unknown, file), ...(hasOverrides ? [overridesNote(file)] : [])],
    rules: Object.fromEntries(ids.map(id => [id, ['error', optionsFor(id, options)]])),
  }
}

function overriddenPlugins(options: unknown): string[] {
  return itemsAt(options, 'overrides')
    .flatMap(part => itemsAt(part, 'options.plugins'))
    .map(nameOf)
}

const installedIn = oncePerPath(folder => {
  const manifests = manifestsOf(folder)
  const words = manifests
    .flatMap(manifest => entriesAt(manifest, 'scripts'))
    .flatMap(([, script]) => String(script).split(/[\s"'=]/))
  return dependenciesIn(manifests)
    .filter(name => name.includes('prettier-plugin-'))
    .map(name => ({ name, isInScript: words.includes(name) }))
})

function isPlace(plugin: unknown): plugin is string | URL {
  return typeof plugin === 'string' || plugin instanceof URL
}

/** A plugin is given by its name, its path, or as the module itself. */
function nameOf(plugin: unknown): string {
  if (isPlace(plugin)) {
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
