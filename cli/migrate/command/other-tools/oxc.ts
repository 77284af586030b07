// oxfmt and oxlint.

import path from 'node:path'

import type { Found } from './found.ts'

import { isFile } from '../../../../utils/base/files.ts'
import { findUp, oncePerPath, oxcConfigsOf } from '../../../files.ts'
import { entriesAt, isOn, itemsAt, readConfig, valueAt, withBases } from '../config-files.ts'
import { notConverted, soundsLikeSorter } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'

const IMPORT_KEYS = ['sortImports', 'experimentalSortImports']

/** The sorting rules that a category of oxlint turns on. */
const CATEGORIES = { pedantic: ['sort-vars'], style: ['sort-imports', 'sort-keys'] }

export const findInOxfmt = oncePerPath(async (folder): Promise<Found | undefined> => {
  const file = findUp(oxcConfigsOf('oxfmt'), folder)
  if (!file) return undefined
  const config = await readConfig(file)
  const options = IMPORT_KEYS.map(key => valueAt(config, key)).find(Boolean)
  const others = Object.keys(config ?? {}).filter(
    key => soundsLikeSorter(key) && valueAt(config, key) && !IMPORT_KEYS.includes(key),
  )
  return {
    notes: [
      ...notConverted(others, file),
      ...(valueAt(config, 'overrides') ? [overridesNote(file)] : []),
    ],
    rules: options ? { 'oxfmt/sortImports': ['error', options] } : {},
  }
})

export const findInOxlint = oncePerPath(async (folder): Promise<Found | undefined> => {
  const file = findUp(oxcConfigsOf('oxlint'), folder)
  if (!file) return undefined
  const configs = (await withBases(file, baseFile)).toReversed()
  const merged = (key: string) => configs.flatMap(config => entriesAt(config, key))
  const categories = new Map(merged('categories'))
  const implied = Object.entries(CATEGORIES).flatMap(([category, ids]) =>
    ids.map(id => [id, categories.get(category) ?? 'off'] as const),
  )
  const everywhere = new Map(
    [...implied, ...merged('rules')].map(([id, entry]) => [id.replace(/^eslint\//, ''), entry]),
  )
  const overridden = configs
    .flatMap(config => itemsAt(config, 'overrides'))
    .flatMap(part => entriesAt(part, 'rules'))
  const sorters = [...everywhere, ...overridden]
    .filter(([id, entry]) => soundsLikeSorter(id) && isOn(entry) && !id.startsWith('perfectionist'))
    .map(([id]) => id)
  return { notes: notConverted(sorters, file), rules: {} }
})

export function baseFile(name: string, folder: string): string | undefined {
  return [path.resolve(folder, name)].find(isFile)
}
