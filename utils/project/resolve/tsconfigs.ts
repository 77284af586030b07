// The `paths` and `baseUrl` of the tsconfigs in a folder.

import type Json5 from 'json5'

import path from 'node:path'

import type { Config } from '../../base/tsconfig/parse.ts'
import type { Disk } from '../files/disk.ts'

import { attempt } from '../../base/attempt.ts'
import { fs, readText } from '../../base/files.ts'
import { lazyPackage } from '../../base/packages.ts'
import { getTsconfig, parseConfig } from '../../base/tsconfig/parse.ts'
import { statOf } from '../files/disk.ts'
import { childOf } from '../files/paths.ts'

/** Gives the absolute paths that a specifier may stand for. */
export type Aliases = (specifier: string) => string[]

const json5 = lazyPackage<typeof Json5>('json5')

/** Those of each tsconfig or jsconfig there, and of their references within the same package. */
export function aliasesIn(folder: string, disk: Disk): Aliases[] {
  const names = disk.entriesIn(folder).map(({ name }) => name)
  const files = new Set(
    names.filter(name => /^[jt]sconfig.*\.json$/.test(name)).map(name => childOf(folder, name)),
  )
  const aliases: Aliases[] = []
  for (const file of files) {
    const config = disk.watch(() => readConfig(file))
    if (!config) continue
    aliases.push(...(attempt(() => aliasesOf(config, file)) ?? []))
    for (const reference of attempt(() => referencesOf(config, file)) ?? []) {
      const home = path.dirname(reference)
      if (home === folder || !fs().existsSync(childOf(home, 'package.json')))
        files.add(disk.realPathOf(reference) ?? file)
    }
  }
  return aliases
}

function aliasesOf(config: Config, file: string): Aliases[] {
  const baseUrl = config.compilerOptions?.baseUrl
  const base = baseUrl && path.resolve(path.dirname(file), baseUrl)
  const matcher = getTsconfig().createPathsMatcher({ config, path: file })
  if (!matcher) return []
  return [
    name => [
      ...matcher(name).map(each => path.normalize(each)),
      ...(base ? [path.join(base, name)] : []),
    ],
  ]
}

function readConfig(file: string): Config | undefined {
  if (!statOf(file)?.isFile()) return undefined
  // What it extends may not be installed or generated yet. Then its own text still counts.
  return (
    attempt(() => parseConfig(file)) ??
    attempt(() => {
      const { compilerOptions, references } = json5().parse<Config>(readText(file))
      return {
        compilerOptions: { ...(compilerOptions?.paths && { baseUrl: '.' }), ...compilerOptions },
        references,
      }
    })
  )
}

function referencesOf({ references = [] }: Config, file: string): string[] {
  return references.map(({ path: target }) =>
    path.resolve(
      path.dirname(file),
      target.replaceAll('\\', '/'),
      target.endsWith('.json') ? '' : 'tsconfig.json',
    ),
  )
}
