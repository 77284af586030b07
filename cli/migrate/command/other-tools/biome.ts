import { createRequire } from 'node:module'
import path from 'node:path'

import type { Found } from './found.ts'

import { isOn } from '../eslint.ts'
import { dependencies, entriesAt, findUp, isFile, readConfig, valueAt } from '../files.ts'
import { notConverted, soundsLikeSorter } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'

const CONFIG_FILES = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc']
const ACTION = 'assist.actions.source.organizeImports'
const SWITCHES = ['javascript.assist.enabled', 'assist.enabled', 'organizeImports.enabled']
const PRESETS = ['assist.actions.source', 'assist.actions'].flatMap(keys => [
  `${keys}.preset`,
  `${keys}.recommended`,
])

export async function findInBiome(source: string): Promise<Found | undefined> {
  const file = findUp(CONFIG_FILES, path.dirname(source))
  // Biome sorts imports by default, also without a configuration.
  if (!file)
    return (await dependencies()).includes('@biomejs/biome')
      ? { notes: [], rules: rulesFor({}) }
      : undefined
  const own = await readConfig(file)
  const bases = [valueAt(own, 'extends')]
    .flat()
    .filter(name => typeof name === 'string')
    .map(name => baseFile(name, file))
  // The earliest that has a value wins.
  const configs = [own, ...(await Promise.all(bases.reverse().map(readConfig)))]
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
    .map(keys => keys.split('.').at(-1)!)

  const notes = notConverted([...new Set(others)], file)
  if (isSet(setting('overrides'))) notes.push(overridesNote(file))
  if (!sortsImports) return { notes, rules: {} }
  if (isSet(setting('organizeImports')))
    notes.push(`${file} is for Biome 1, whose order differs from that of Biome 2, converted here.`)
  return {
    notes,
    rules: rulesFor(setting(`${ACTION}.options`) ?? {}),
  }
}

function rulesFor(options: unknown): Found['rules'] {
  return { 'biome/organizeImports': ['error', options] }
}

function isSet(value: unknown): boolean {
  return value !== undefined && value !== null
}

/** An item of `extends` is a path, a package, or `//` for the top of the project. */
function baseFile(name: string, file: string): string {
  const folder = path.dirname(file)
  const local = name === '//' ? findUp(CONFIG_FILES, `${folder}/..`) : path.resolve(folder, name)
  if (local && isFile(local)) return local
  try {
    return createRequire(path.resolve(file)).resolve(name)
  } catch {
    throw new Error(`${file} extends ${JSON.stringify(name)}, which is not there. Install it.`)
  }
}
