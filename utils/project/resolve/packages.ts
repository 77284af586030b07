// What the `package.json` files of the project say.

import path from 'node:path'

import type { Disk } from '../files/disk.ts'
import type { Modules } from './modules.ts'

import { attempt } from '../../base/attempt.ts'
import { childOf } from '../files/paths.ts'
import { firstFound } from './modules.ts'

type Fields = Record<string, unknown>

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies']
const MAIN_FIELDS = ['source', 'main', 'module', 'browser', 'svelte', 'react-native']

const BUILD_FOLDER = /^(?:\.?(?:build|dist|out|output)|cjs|es|esm|lib|types|umd)(?:$|[.-])/
const BUILD_ENDING = /(?:\.(?:browser|cjs|d|es|esm|min|modern|module|umd))*\.[cm]?[jt]s$/
const SOURCE_FOLDERS = ['src', 'src/lib', 'source', 'lib', '.']

export class Package {
  readonly folder: string
  readonly name: string | undefined

  readonly #fields: Fields
  readonly #modules: Modules
  #published: Set<string> | undefined

  constructor(folder: string, disk: Disk, modules: Modules) {
    const text = disk.textOf(childOf(folder, 'package.json')) ?? ''
    // Of a file that is half typed, the name is still worth having.
    this.#fields = fieldsOf(
      attempt(() => JSON.parse(text) as unknown) ?? {
        name: /"name"\s*:\s*"([^"]+)"/.exec(text)?.[1],
      },
    )
    this.#modules = modules
    this.folder = folder
    this.name = typeof this.#fields.name === 'string' ? this.#fields.name : undefined
  }

  /** The files behind `.`, or behind a subpath such as `./colors`. */
  exported(subpath: string): string[] {
    const { exports } = this.#fields
    const isMap = Object.keys(fieldsOf(exports)).some(key => key.startsWith('.'))
    const targets = targetsIn(isMap ? exports : { '.': exports }, subpath)
    if (subpath !== '.') return firstFound([targets, [subpath]], each => this.#filesAt(each))
    targets.push(
      ...MAIN_FIELDS.map(name => this.#fields[name]).filter(each => typeof each === 'string'),
    )
    // A bundle need not be named after its source.
    const files = this.#filesAt(targets)
    const hasSource = files.some(file => !BUILD_FOLDER.test(this.#namesIn(file)[0]!))
    return hasSource
      ? files
      : firstFound([['src/index', 'src/main'], files, ['index', 'dist/index']], each =>
          this.#filesAt(each),
        )
  }

  /** The files at a path in the package, or their source if they are a build. */
  filesAt(target: string): string[] {
    const own = this.#modules.at(path.resolve(this.folder, target))
    const names = this.#namesIn(target)
    const isBuild = BUILD_FOLDER.test(names[0]!)
    const isSource =
      names[0] === 'src' || names[0] === '..' || own.some(file => !/\.[cm]?js$/.test(file))
    if (isSource) return own
    // The build may have folders of its own, as in `dist/esm/index.js`.
    const tails = names.map((_, index) => names.slice(index).join('/').replace(BUILD_ENDING, ''))
    const sources = firstFound(
      isBuild ? [...tails.slice(1), ...(names.length === 1 ? ['index'] : [])] : tails.slice(0, 2),
      tail =>
        firstFound(isBuild && !tail.includes('*') ? SOURCE_FOLDERS : ['src'], folder =>
          this.#modules.at(path.join(this.folder, folder, tail)),
        ),
    )
    return isBuild && sources.length > 0 ? sources : [...own, ...sources]
  }

  /** What `imports` gives for a `#name`: paths in the package, or names of other packages. */
  imported(specifier: string): string[] {
    return targetsIn(this.#fields.imports, specifier)
  }

  publishes(file: string): boolean {
    const { bin, browser, exports, private: isPrivate, publishConfig } = this.#fields
    if (this.name === undefined || isPrivate) return false
    const released = fieldsOf(publishConfig)
    const targets = [exports, bin, browser, released.exports, released.main, released.bin]
    this.#published ??= new Set([...this.exported('.'), ...this.#filesAt(stringsIn(targets))])
    return this.#published.has(file)
  }

  /** The version or the place that it asks for, if it depends on a package. */
  versionOf(name: string): string | undefined {
    return DEPENDENCIES.map(field => fieldsOf(this.#fields[field])[name]).find(
      each => typeof each === 'string',
    )
  }

  #filesAt(targets: string[]): string[] {
    return targets.flatMap(target => this.filesAt(target.replace(/\/$/, '/*')))
  }

  #namesIn(target: string): string[] {
    return path.relative(this.folder, path.resolve(this.folder, target)).split(path.sep)
  }
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {}
}

/** Under all conditions, since any of them may hold. */
function stringsIn(value: unknown): string[] {
  const values = [value]
  for (const each of values) for (const inner of Object.values(fieldsOf(each))) values.push(inner)
  return values.filter(each => typeof each === 'string')
}

/** What a map of `exports` or `imports` gives for a key. */
function targetsIn(map: unknown, key: string): string[] {
  const fields = fieldsOf(map)
  if (Object.hasOwn(fields, key)) return stringsIn(fields[key])
  return Object.entries(fields).flatMap(([pattern, value]) => {
    const [start = '', end] = pattern.split('*')
    if (end === undefined)
      return key.includes('*') && pattern.startsWith(key.split('*')[0]!) ? stringsIn(value) : []
    if (!key.startsWith(start) || !key.endsWith(end)) return []
    const middle = key.slice(start.length, key.length - end.length)
    return stringsIn(value).map(target => target.split('*').join(middle))
  })
}
