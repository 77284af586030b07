import path from 'node:path'

import type { Found } from './found.ts'

import { isFile } from '../../../../utils/base/files.ts'
import { findUp, oncePerPath } from '../../../files.ts'
import { resolve } from '../../../project.ts'
import {
  dependenciesIn,
  entriesAt,
  isOn,
  manifestsOf,
  readJson,
  valueAt,
  withBases,
} from '../config-files.ts'
import { notConverted, soundsLikeSorter } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'

const CONFIG_FILES = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc']
const ACTION = 'assist.actions.source.organizeImports'
const SWITCHES = ['javascript.assist.enabled', 'assist.enabled', 'organizeImports.enabled']
const PRESETS = ['assist.actions.source', 'assist.actions'].flatMap(keys => [
  `${keys}.preset`,
  `${keys}.recommended`,
])

export const findInBiome = oncePerPath(async (folder): Promise<Found | undefined> => {
  const file = findUp(CONFIG_FILES, folder)
  if (file) return foundIn(file, await withBases(file, baseFile))
  // Biome sorts imports by default, also without a configuration.
  const isInstalled = dependenciesIn(manifestsOf(folder)).includes('@biomejs/biome')
  return isInstalled ? { notes: [], rules: rulesFor({}), sorters: [ACTION] } : undefined
})

function foundIn(file: string, configs: unknown[]): Found {
  const setting = (...paths: string[]): unknown =>
    paths.flatMap(keys => configs.flatMap(config => [valueAt(config, keys)])).find(isSet)
  const isActive = (keys: string): boolean => isOn(valueAt(setting(keys), 'level') ?? setting(keys))

  const preset = setting(...PRESETS)
  const sortsImports =
    setting(...SWITCHES) !== false &&
    (isSet(setting(ACTION)) ? isActive(ACTION) : preset !== false && preset !== 'none')
  const others = configs
    .flatMap(config =>
      ['assist.actions', 'linter.rules'].flatMap(section =>
        entriesAt(config, section).flatMap(([group]) =>
          entriesAt(config, `${section}.${group}`).map(([name]) => `${section}.${group}.${name}`),
        ),
      ),
    )
    .filter(keys => soundsLikeSorter(keys) && isActive(keys))

  const notes = notConverted(
    others.map(keys => keys.split('.').at(-1)!),
    file,
  )
  if (isSet(setting('overrides'))) notes.push(overridesNote(file))
  if (!sortsImports) return { file, notes, rules: {}, sorters: others }
  if (isSet(setting('organizeImports')))
    notes.push(`${file} is for Biome 1, whose order differs from that of Biome 2, converted here.`)
  return {
    file,
    notes,
    rules: rulesFor(setting(`${ACTION}.options`) ?? {}),
    sorters: [ACTION, ...others],
  }
}

function rulesFor(options: unknown): Found['rules'] {
  return { 'biome/organizeImports': ['error', options] }
}

function isSet(value: unknown): boolean {
  return value !== undefined && value !== null
}

/** An item of `extends` is a path, a package, or `//` for the top of the project. */
function baseFile(name: string, folder: string): string | undefined {
  if (name === '//') return findUp(CONFIG_FILES, `${folder}/..`)
  const local = path.resolve(folder, name)
  return isFile(local) ? local : (exportForBiome(name, folder) ?? resolve(name, folder))
}

/** Node does not know the condition `biome` in the `exports` of a package. */
function exportForBiome(name: string, folder: string): string | undefined {
  const [, packageName, rest] = /^((?:@[^/]+\/)?[^/]*)(.*)/s.exec(name)!
  const manifest = findUp([`node_modules/${packageName}/package.json`], folder)
  if (!manifest) return undefined
  const exported = new Map(entriesAt(readJson(manifest), 'exports'))
  const target = valueAt(exported.get(`.${rest}`), 'biome') ?? exported.get(`biome${rest}`)
  return typeof target === 'string' ? path.join(manifest, '..', target) : undefined
}
