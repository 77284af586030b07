// Finds the project's files.

import fs from 'node:fs'
import path from 'node:path'

import { isFile } from '../utils/base/files.ts'
import { shownPath } from './project.ts'

export const SOURCE_ENDINGS = 'js jsx mjs cjs ts tsx mts cts astro svelte vue'.split(' ')
export const DATA_ENDINGS = ['json', 'jsonc', 'json5', 'yaml', 'yml']
export const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  end => `eslint.config.${end}`,
)
export const MOST_FILES = 20_000

const SKIPPED_FOLDER =
  /^(build|coverage|dist|node_modules|\.(angular|astro|cache|git|next|nuxt|nx|output|pnpm-store|svelte-kit|turbo|venv|yarn))$/

export function oxcConfigsOf(tool: 'oxfmt' | 'oxlint'): string[] {
  return [`.${tool}rc.json`, `.${tool}rc.jsonc`, `${tool}.config.ts`, `${tool}.config.mts`]
}

/** Nearest to the top first. */
export function projectFiles(top = '.', most = MOST_FILES): string[] {
  const files: string[] = []
  const folders = [top]
  for (const folder of folders) {
    if (files.length >= most) break
    for (const entry of entriesOf(folder)) {
      const place = path.join(folder, entry.name)
      if (!entry.isDirectory()) files.push(place)
      else if (!SKIPPED_FOLDER.test(entry.name)) folders.push(place)
    }
  }
  return files
}

/** A folder that the user may not read, such as a database's, holds nothing of theirs. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export function isSourceFile(file: string): boolean {
  const isYarns = path.basename(file).startsWith('.pnp.')
  return !isYarns && SOURCE_ENDINGS.includes(path.extname(file).slice(1))
}

export function isDataFile(file: string): boolean {
  return DATA_ENDINGS.includes(path.extname(file).slice(1))
}

export function isPackageJson(file: string): boolean {
  return path.basename(file) === 'package.json'
}

/** The nearest file with one of these names, in the folder or above it. */
export function findUp(
  names: string[],
  folder = '.',
  fits: (file: string) => boolean = () => true,
): string | undefined {
  const here = path.resolve(folder)
  const found = names.map(name => path.join(here, name)).find(file => isFile(file) && fits(file))
  if (found) return shownPath(found)
  return path.dirname(here) === here ? undefined : findUp(names, path.dirname(here), fits)
}

/** Does the work once for each path. */
export function oncePerPath<Result>(work: (place: string) => Result): (place: string) => Result {
  const results = new Map<string, Result>()
  return place => {
    if (!results.has(place)) results.set(place, work(place))
    return results.get(place)!
  }
}

/** A path as one argument of a command that the user is to type. */
export function asArgument(file: string): string {
  const place = file.startsWith('-') ? `.${path.sep}${file}` : file
  const isPlain = place.split(path.sep).every(part => /^[\p{L}\p{N}_.@+-]*$/u.test(part))
  return isPlain ? place : `'${place.replaceAll("'", String.raw`'\''`)}'`
}
