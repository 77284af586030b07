import JSON5 from 'json5'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

import { reasonOf } from '../../../utils/options/config-error.ts'
import { isRecord } from '../../../utils/options/validate.ts'
import { shownPath } from '../../project.ts'

const SKIPPED_FOLDER = /^(\.(?!github$|vscode$).*|build|coverage|dist|node_modules)$/
const MOST_FILES = 500

/** The project's files whose names pass the test, nearest to the top first. */
export function projectFiles(isWanted: (name: string) => boolean): string[] {
  const files: string[] = []
  const folders = ['.']
  for (const folder of folders) {
    if (files.length >= MOST_FILES) break
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const place = path.join(folder, entry.name)
      if (!entry.isDirectory()) {
        if (isWanted(entry.name)) files.push(place)
      } else if (!SKIPPED_FOLDER.test(entry.name)) folders.push(place)
    }
  }
  return files
}

export function isFile(file: string): boolean {
  return !!fs.statSync(file, { throwIfNoEntry: false })?.isFile()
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

/** Reads JSON with comments and trailing commas, or the default export of a module. */
export async function readConfig(file: string): Promise<unknown> {
  try {
    if (!/\.[cm]?[jt]s$/.test(file)) return JSON5.parse<unknown>(fs.readFileSync(file, 'utf8'))
    return ((await import(pathToFileURL(path.resolve(file)).href)) as { default: unknown }).default
  } catch (error) {
    throw new Error(`${file} cannot be read: ${reasonOf(error)}`, { cause: error })
  }
}

/** The value at a path such as `assist.actions`, if there is one. */
export function valueAt(config: unknown, keys: string): unknown {
  return keys.split('.').reduce((value, key) => (isRecord(value) ? value[key] : undefined), config)
}

export function entriesAt(config: unknown, keys: string): [string, unknown][] {
  const value = valueAt(config, keys)
  return isRecord(value) ? Object.entries(value) : []
}

/** The packages that the project's `package.json` names. */
export async function dependencies(): Promise<string[]> {
  const file = findUp(['package.json'])
  const manifest = file && (await readConfig(file))
  return ['dependencies', 'devDependencies'].flatMap(field =>
    entriesAt(manifest, field).map(([name]) => name),
  )
}
