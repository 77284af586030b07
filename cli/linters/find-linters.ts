// Which linter checks which paths. Each package of a monorepo may have its own.

import fs from 'node:fs'
import path from 'node:path'

import type { Linter } from './linter.ts'

import { append } from '../../utils/base/collections.ts'
import { isFile } from '../../utils/base/files.ts'
import { findUp, FLAT_CONFIGS, oxcConfigsOf, projectFiles } from '../files.ts'
import { resolve } from '../project.ts'
import { Eslint } from './eslint.ts'
import { Oxlint } from './oxlint/index.ts'

/** A folder with a configuration, and the absolute paths to lint by it. */
export interface Scope {
  folder: string
  /** The first that has a rule of this plugin on is used. */
  linters: Linter[]
  paths: string[]
}

const OXLINT_CONFIGS = oxcConfigsOf('oxlint')
const CONFIGS = [...FLAT_CONFIGS, ...OXLINT_CONFIGS]

/** An inner folder comes before those around it. */
export function findLinters(given: string[]): Scope[] {
  const paths = (given.length > 0 ? given : ['.']).map(each => path.resolve(each))
  const byFolder = new Map<string, string[]>()
  for (const place of paths) {
    const above = findUp(CONFIGS, isFile(place) ? path.dirname(place) : place)
    const below = configuredFoldersIn(place, !!above)
    if (above || below.length === 0) append(byFolder, path.resolve(above ?? 'none', '..'), place)
    for (const folder of below) append(byFolder, folder, folder)
  }
  return [...byFolder]
    .sort(([left], [right]) => right.length - left.length)
    .map(([folder, inside]) => ({ folder, linters: lintersIn(folder), paths: inside }))
}

/** Below another configuration only a package counts, since the others are mostly fixtures. */
function configuredFoldersIn(top: string, needsPackage: boolean): string[] {
  if (!fs.statSync(top, { throwIfNoEntry: false })?.isDirectory()) return []
  const folders = projectFiles(top, Infinity)
    .filter(file => CONFIGS.includes(path.basename(file)))
    .map(file => path.dirname(file))
  return [...new Set(folders)].filter(
    folder => folder !== top && (!needsPackage || isFile(path.join(folder, 'package.json'))),
  )
}

function lintersIn(folder: string): Linter[] {
  const has = (names: string[]): boolean => names.some(name => isFile(path.join(folder, name)))
  const linters = [
    ...(has(FLAT_CONFIGS) ? [new Eslint(folder)] : []),
    ...(has(OXLINT_CONFIGS) ? [new Oxlint(folder)] : []),
  ]
  if (linters.length > 0) return linters
  // It says best what is wrong: its version, or that it has no flat config.
  if (resolve('eslint', folder)) return [new Eslint(folder)]
  throw new Error(
    'No configuration of ESLint or oxlint was found. Run the command in your project.',
  )
}
