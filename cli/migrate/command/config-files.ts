// Reads the configuration files of tools.

import JSON5 from 'json5'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

import { reasonOf } from '../../../utils/options/config-error.ts'
import { isRecord } from '../../../utils/options/validate.ts'
import { findUp, oncePerPath } from '../../files.ts'

export function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file)
}

/** Puts another tool's error on one line, without its excerpts of code and its stack. */
export function cannotRead(file: string, error: unknown): Error {
  const [reason] = reasonOf(error)
    .trim()
    .split(/\n\s*\n|\nRequire stack:/)
  const line = /Unknown file extension "\.[cm]?ts"/.test(reason!)
    ? 'this Node does not run TypeScript. Use Node 22.18 or later.'
    : reason!.replace(/\s+/g, ' ').replace(/[ .:]*$/, '.')
  return new Error(`${file} cannot be read: ${line}`, { cause: error })
}

/** With comments and trailing commas. */
export const readJson = oncePerPath((file): unknown => {
  try {
    return JSON5.parse(fs.readFileSync(file, 'utf8'))
  } catch (error) {
    throw cannotRead(file, error)
  }
})

/** Reads JSON, or the default export of a module. */
export async function readConfig(file: string): Promise<unknown> {
  if (!isModule(file)) return readJson(file)
  try {
    return ((await import(pathToFileURL(path.resolve(file)).href)) as { default: unknown }).default
  } catch (error) {
    throw cannotRead(file, error)
  }
}

/** A configuration, and then all that it `extends`. The earliest that has a value wins. */
export async function withBases(
  file: string,
  find: (name: string, folder: string) => string | undefined,
  seen: string[] = [],
): Promise<unknown[]> {
  if (seen.includes(path.resolve(file))) return []
  const own = await readConfig(file)
  const configs = [own]
  for (const base of itemsAt(own, 'extends').toReversed()) {
    if (typeof base !== 'string') {
      configs.push(base)
      continue
    }
    const found = find(base, path.dirname(file))
    if (!found)
      throw new Error(`${file} extends ${JSON.stringify(base)}, which is not there. Install it.`)
    configs.push(...(await withBases(found, find, [...seen, path.resolve(file)])))
  }
  return configs
}

/** The value at a path such as `assist.actions`, if there is one. */
export function valueAt(config: unknown, keys: string): unknown {
  return keys.split('.').reduce((value, key) => (isRecord(value) ? value[key] : undefined), config)
}

export function itemsAt(config: unknown, keys: string): unknown[] {
  return [valueAt(config, keys) ?? []].flat()
}

export function entriesAt(config: unknown, keys: string): [string, unknown][] {
  const value = valueAt(config, keys)
  return isRecord(value) ? Object.entries(value) : []
}

/** The `package.json` files from a folder up to the working directory, or else the nearest above that. */
export function manifestsOf(folder: string): unknown[] {
  const file = findUp(['package.json'], folder)
  if (!file) return []
  const isBelowTop = path.dirname(file) !== '.' && !file.startsWith('..') && !path.isAbsolute(file)
  return [readJson(file), ...(isBelowTop ? manifestsOf(path.join(file, '../..')) : [])]
}

export function dependenciesIn(manifests: unknown[]): string[] {
  return manifests
    .flatMap(manifest =>
      ['dependencies', 'devDependencies'].flatMap(key => entriesAt(manifest, key)),
    )
    .map(([name]) => name)
}

/** Whether the severity of a rule entry turns it on. */
export function isOn(entry: unknown): boolean {
  const [severity]: unknown[] = [entry].flat()
  return ![0, 'allow', 'off'].includes(severity as string)
}
