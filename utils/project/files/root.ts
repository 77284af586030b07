import type * as Os from 'node:os'

import path from 'node:path'

import { attempt } from '../../base/attempt.ts'
import { foldersAbove, fs, readText } from '../../base/files.ts'
import { memoizeByText } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'
import { realPathIfAny } from './disk.ts'
import { childOf, isInside } from './paths.ts'

const os = lazyPackage<typeof Os>('node:os')

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json']

function has(folder: string, name: string): boolean {
  return fs().existsSync(childOf(folder, name))
}

export function isWorkspace(folder: string): boolean {
  if (WORKSPACE_FILES.some(name => has(folder, name))) return true
  // A search of the text also serves for a file that is half typed.
  const text =
    has(folder, 'package.json') && attempt(() => readText(childOf(folder, 'package.json')))
  return /"workspaces"\s*:/.test(text || '')
}

const realHomeOf = memoizeByText(realPathIfAny)

/** The home folder, one above it, or the root of the disk. */
export function isTooWide(folder: string): boolean {
  const given = attempt(() => os().homedir())
  const home = given && realHomeOf(given)
  return path.dirname(folder) === folder || (!!home && isInside(home, folder))
}

/** The root of the project for the files of a folder. Only that folder itself can be too wide. */
export function rootFor(folder: string, cwd: string): string {
  const all = [folder, ...foldersAbove(folder)]
  const end = all.findIndex(each => isTooWide(each) || path.basename(each) === 'node_modules')
  const folders = all.slice(0, end)
  const repository = folders.find(each => has(each, '.git'))
  const realCwd = realPathIfAny(cwd)
  return (
    folders.findLast(each => each === repository || isWorkspace(each)) ??
    folders.find(each => each === realCwd) ??
    folders.findLast(each => has(each, 'package.json')) ??
    (all.includes(realCwd!) ? folders.at(-1) : undefined) ??
    folder
  )
}
