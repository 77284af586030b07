// One tsconfig, together with those that it extends.

import type * as Util from 'node:util'

import path from 'node:path'

import type { Tsconfig } from './index.ts'
import type { Config } from './parse.ts'

import { isFile } from '../files.ts'
import { lazy } from '../memoize.ts'
import { lazyPackage } from '../packages.ts'
import { getTsconfig, parseConfig } from './parse.ts'

export interface Project extends Tsconfig {
  file: string
  includes(file: string): boolean
  /** The tsconfig files that its `references` name. */
  references: string[]
}

const util = lazyPackage<typeof Util>('node:util')

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.mts', '.cts', '.js', '.jsx']

const compiled = new Map<string, { config: Config; project: Project }>()

/** Its files are read each time, so a change is noticed. Only then is it compiled again. */
export function projectAt(file: string): Project {
  const config = parseConfig(file)
  const known = compiled.get(file)
  if (known && util().isDeepStrictEqual(known.config, config)) return known.project
  const project = projectOf(file, { ...config, compilerOptions: { ...config.compilerOptions } })
  compiled.set(file, { config, project })
  return project
}

function projectOf(file: string, config: Config & { compilerOptions: object }): Project {
  const { createFilesMatcher, createPathsMatcher } = getTsconfig()
  const folder = path.dirname(file)
  const options = config.compilerOptions
  // `null` takes back an inherited value.
  for (const [name, value] of Object.entries<unknown>(options))
    if (value === null) Reflect.deleteProperty(options, name)
  const { emitDecoratorMetadata = false, paths = {}, strict = false } = options
  const aliases = Object.keys(paths).map(matcherOf)
  const candidatesFor = createPathsMatcher({ config, path: file })
  // Left to itself, it would mind case only where the file system does.
  const filesMatcher = lazy(() => createFilesMatcher({ config, path: file }, true))
  return {
    emitsDecoratorMetadata: emitDecoratorMetadata,
    file,
    hasStrictNullChecks: options.strictNullChecks ?? strict,
    includes: linted => !!filesMatcher()(linted) || !!filesMatcher()(asTypeScript(linted)),
    isAlias: name => aliases.some(matches => matches(name)),
    references: (config.references ?? []).map(({ path: target }) =>
      path.resolve(
        folder,
        target.replaceAll('\\', '/'),
        target.endsWith('.json') ? '' : 'tsconfig.json',
      ),
    ),
    resolvesInside: name =>
      candidatesFor?.(name).some(candidate => isProjectModule(candidate, folder)) ?? false,
  }
}

/** The matcher knows only the endings that `tsc` does, and not `.vue`, for one. */
function asTypeScript(file: string): string {
  return file.replace(/\.\w+$/, '.ts')
}

function matcherOf(key: string): (name: string) => boolean {
  const [prefix = '', suffix] = key.split('*')
  if (suffix === undefined) return name => name === key
  return name => name.length >= key.length && name.startsWith(prefix) && name.endsWith(suffix)
}

function isProjectModule(candidate: string, folder: string): boolean {
  // The project itself may lie in a `node_modules`.
  if (path.relative(folder, candidate).split(path.sep).includes('node_modules')) return false
  const stem = candidate.replace(/\.[cm]?[jt]sx?$/, '')
  return (
    ENDINGS.some(
      ending => isFile(stem + ending) || isFile(path.join(candidate, `index${ending}`)),
    ) || isFile(candidate.endsWith('.json') ? candidate : path.join(candidate, 'package.json'))
  )
}
