// oxfmt and oxlint.

import path from 'node:path'

import type { Found } from './found.ts'

import { isOn } from '../eslint.ts'
import { entriesAt, findUp, readConfig, valueAt } from '../files.ts'
import { notConverted, soundsLikeSorter } from '../sorting-rules.ts'
import { overridesNote } from './found.ts'

const OXFMT_FILES = ['.oxfmtrc.json', '.oxfmtrc.jsonc', 'oxfmt.config.ts', 'oxfmt.config.mts']
const OXLINT_FILES = ['.oxlintrc.json', '.oxlintrc.jsonc']
const IMPORT_KEYS = ['sortImports', 'experimentalSortImports']

export async function findInOxfmt(source: string): Promise<Found | undefined> {
  const file = findUp(OXFMT_FILES, path.dirname(source))
  if (!file) return undefined
  const config = await readConfig(file)
  const options = IMPORT_KEYS.map(key => valueAt(config, key)).find(Boolean)
  const others = entriesAt({ config }, 'config')
    .filter(([key, value]) => value && soundsLikeSorter(key) && !IMPORT_KEYS.includes(key))
    .map(([key]) => key)
  return {
    notes: [
      ...notConverted(others, file),
      ...(valueAt(config, 'overrides') ? [overridesNote(file)] : []),
    ],
    rules: options ? { 'oxfmt/sortImports': ['error', options] } : {},
  }
}

export async function findInOxlint(source: string): Promise<Found | undefined> {
  const file = findUp(OXLINT_FILES, path.dirname(source))
  if (!file) return undefined
  const config = await readConfig(file)
  const sorters = [config, ...[valueAt(config, 'overrides')].flat()]
    .flatMap(part => entriesAt(part, 'rules'))
    .filter(([id, entry]) => soundsLikeSorter(id) && isOn(entry) && !id.startsWith('perfectionist'))
  return { notes: notConverted([...new Set(sorters.map(([id]) => id))], file), rules: {} }
}
