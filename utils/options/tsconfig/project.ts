// One tsconfig, together with those that it extends.

import type * as GetTsconfig from 'get-tsconfig'

import path from 'node:path'

import type { Tsconfig } from './index.ts'

import { isFile, readText } from '../../base/files.ts'
import { lazy } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'
import { Snapshot } from './snapshot.ts'

export interface Project extends Tsconfig {
  file: string
  includes(file: string): boolean
  /** The tsconfig files that its `references` name. */
  references: string[]
}

const getTsconfig = lazyPackage<typeof GetTsconfig>('get-tsconfig')

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.mts', '.cts', '.js', '.jsx']

const parsed = new Map<string, { project: Project; snapshot: Snapshot }>()

/** It is parsed again only when one of its files has changed. */
export function projectAt(file: string): Project {
  const known = parsed.get(file)
  if (known?.snapshot.isCurrent()) return known.project
  const snapshot = new Snapshot()
  assertSyntax(readText(file))
  const project = projectOf(file, getTsconfig().parseTsconfig(file, snapshot))
  parsed.set(file, { project, snapshot })
  return project
}

/** get-tsconfig passes over syntax errors in silence. */
function assertSyntax(text: string): void {
  const keepStrings = (match: string): string => (match.startsWith('"') ? match : '')
  const json = text
    .replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, keepStrings)
  JSON.parse(json.trim() || '{}')
}

function projectOf(file: string, config: GetTsconfig.TsConfigJsonResolved): Project {
  const { createFilesMatcher, createPathsMatcher } = getTsconfig()
  const folder = path.dirname(file)
  const options = config.compilerOptions ?? {}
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
