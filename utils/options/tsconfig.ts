import type * as GetTsconfig from 'get-tsconfig'
import type * as Fs from 'node:fs'

import path from 'node:path'

import type { Source } from '../source/source.ts'
import type { Option } from './option.ts'

import { memoize } from '../base/memoize.ts'
import { lazyPackage } from '../base/packages.ts'
import { ConfigError, reasonOf } from './config-error.ts'
import { objectOf, STRING } from './schema.ts'

export interface Tsconfig {
  emitsDecoratorMetadata: boolean
  /** Only if it says so: the default depends on the version of TypeScript. */
  hasStrictNullChecks: boolean
  /** Whether an import path is a key of `paths`. */
  isAlias(name: string): boolean
  /** Whether `paths` or `baseUrl` leads from an import path to a file of the project. */
  resolvesInside(name: string): boolean
}

const fs = lazyPackage<typeof Fs>('node:fs')
const getTsconfig = lazyPackage<typeof GetTsconfig>('get-tsconfig')

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.mts', '.cts', '.js', '.jsx']

/** It is read anew for each file, so that a change is noticed. */
export const tsconfig: Option<((source: Source) => Tsconfig) | undefined> = {
  description:
    'Read the nearest `filename` (`tsconfig.json`) between the linted file and `rootDir`.',
  read: ({ filename = 'tsconfig.json', rootDir }: { filename?: string; rootDir: string }) =>
    rootDir ? memoize(source => load(find(source.filename, filename, rootDir))) : undefined,
  schema: objectOf({ filename: STRING, rootDir: STRING }, { required: ['rootDir'] }),
}

function isFile(file: string): boolean {
  return fs().existsSync(file) && fs().statSync(file).isFile()
}

function find(lintedFile: string, filename: string, rootDir: string): string {
  let folder = path.dirname(path.resolve(lintedFile))
  do {
    const file = path.join(folder, filename)
    if (isFile(file)) return file
    folder = path.dirname(folder)
  } while (folder !== path.dirname(folder) && folder.length >= rootDir.length)
  throw new ConfigError(
    'tsconfig',
    `leads to no ${filename} between ${lintedFile} and "${rootDir}". Correct its "rootDir" or "filename", or remove it.`,
  )
}

function load(file: string): Tsconfig {
  const { createPathsMatcher, parseTsconfig } = getTsconfig()
  try {
    assertSyntax(fs().readFileSync(file, 'utf8'))
    const config = parseTsconfig(file)
    const candidatesFor = createPathsMatcher({ config, path: file })
    const {
      emitDecoratorMetadata = false,
      paths = {},
      strict = false,
      strictNullChecks = strict,
    } = config.compilerOptions ?? {}
    return {
      emitsDecoratorMetadata: emitDecoratorMetadata,
      hasStrictNullChecks: strictNullChecks,
      isAlias: name => Object.keys(paths).some(key => matchesKey(name, key)),
      resolvesInside: name => candidatesFor?.(name).some(isProjectModule) ?? false,
    }
  } catch (error) {
    throw new ConfigError(
      'tsconfig',
      `leads to ${file}, which cannot be read (${reasonOf(error)}). Mend that file.`,
    )
  }
}

/** get-tsconfig passes over syntax errors in silence. */
function assertSyntax(text: string): void {
  const keepStrings = (match: string): string => (match.startsWith('"') ? match : '')
  const json = text
    .replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, keepStrings)
    .replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, keepStrings)
  JSON.parse(json.trim() || '{}')
}

function matchesKey(name: string, key: string): boolean {
  const [prefix = '', suffix] = key.split('*')
  if (suffix === undefined) return name === key
  return name.length >= key.length && name.startsWith(prefix) && name.endsWith(suffix)
}

function isProjectModule(candidate: string): boolean {
  if (/[/\\]node_modules[/\\]/.test(candidate)) return false
  const stem = candidate.replace(/\.[cm]?[jt]sx?$/, '')
  return (
    ENDINGS.some(
      ending => isFile(stem + ending) || isFile(path.join(candidate, `index${ending}`)),
    ) || isFile(candidate.endsWith('.json') ? candidate : path.join(candidate, 'package.json'))
  )
}
