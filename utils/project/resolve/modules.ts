// From a path as an import writes it to the files that it may mean.

import type { Dirent } from 'node:fs'

import path from 'node:path'

import type { Disk } from '../files/disk.ts'
import type { FileList } from '../files/list.ts'

import { append, bisect } from '../../base/collections.ts'
import { lazy, memoizeByText } from '../../base/memoize.ts'
import { childOf, CODE_ENDING, isCode, isInstalled } from '../files/paths.ts'

/** React Native chooses among such files. */
const PLATFORM = /\.(?:android|ios|native|web)$/
const SCRIPT_ENDING = /\.(?:[cm]?[jt]s|[jt]sx)$/

export class Modules {
  readonly #list: () => FileList

  readonly #byLastName = lazy(() => {
    const files = new Map<string, string[]>()
    for (const file of this.#list().files)
      for (const name of new Set(spellingsOf(file).map(each => path.basename(each))))
        append(files, name, file)
    return files
  })

  readonly #disk: Disk

  /** The entries of a folder that may be code, by `keyOf`. */
  readonly #entriesIn = memoizeByText(folder => {
    const entries = new Map<string, Dirent[]>()
    for (const entry of this.#disk.entriesIn(folder))
      if (!entry.isDirectory() && isCode(entry.name)) append(entries, keyOf(entry.name), entry)
    return entries
  })
  readonly #root: string

  constructor(root: string, disk: Disk, list: () => FileList) {
    this.#disk = disk
    this.#list = list
    this.#root = root
  }

  /** For an absolute path, which may lack its ending or `index`, or hold a `*`. */
  at(target: string): string[] {
    if (target.includes('*')) return this.#matching(target)
    if (target.endsWith(path.sep)) return this.#named(childOf(target, 'index'), true)
    return firstFound(
      [
        () => this.#named(target, true),
        () => this.#named(childOf(target, 'index'), true),
        // On macOS and Windows, a path in the wrong case works.
        () => this.#named(target, false),
      ],
      find => find(),
    )
  }

  /** The listed files whose path ends in these whole names. */
  endingIn(names: string): string[] {
    const ending = path.join(path.sep, names).replace(/[/\\]$/, '')
    if (ending.includes('*')) return this.#matching(`${this.#root}*${ending}`)
    const files = this.#byLastName().get(path.basename(ending)) ?? []
    return files.filter(file => spellingsOf(file).some(each => each.endsWith(ending)))
  }

  #matching(pattern: string): string[] {
    const parts = pattern.split('*')
    const start = parts[0]!
    const { files } = this.#list()
    const from = bisect(files, file => file >= start)
    const to = bisect(files, file => file >= start && !file.startsWith(start))
    return files.slice(from, to).filter(file => spellingsOf(file).some(each => fits(each, parts)))
  }

  #named(target: string, mindsCase: boolean): string[] {
    const folder = this.#disk.realPathOf(path.dirname(target))
    if (folder === undefined) return []
    const name = path.basename(target)
    const isSame = (each: string): boolean =>
      mindsCase ? each === name : each.toLowerCase() === name.toLowerCase()
    return (this.#entriesIn(folder).get(keyOf(name)) ?? [])
      .filter(entry => spellingsOf(entry.name).some(isSame))
      .flatMap(entry => {
        const file = childOf(folder, entry.name)
        return entry.isFile() ? file : (this.#disk.realPathOf(file) ?? [])
      })
      .filter(file => !isInstalled(file, this.#root))
  }
}

/** The first result that is not empty. */
export function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => string[]): string[] {
  for (const item of items) {
    const found = find(item)
    if (found.length > 0) return found
  }
  return []
}

/** Whether a text consists of these parts, with anything between them. */
function fits(text: string, parts: string[]): boolean {
  let index = 0
  for (const part of parts.slice(0, -1)) {
    index = text.indexOf(part, index)
    if (index < 0) return false
    index += part.length
  }
  return text.slice(index).endsWith(parts.at(-1)!)
}

/** What the name of a file has in common with all the ways to spell it. */
export function keyOf(name: string): string {
  return name.replace(/\..*/, '').toLowerCase()
}

/** The ways in which an import can name a file. */
function spellingsOf(file: string): string[] {
  const stem = file.replace(CODE_ENDING, '')
  const spellings = [file, stem, stem.replace(PLATFORM, '').replace(/[/\\]index$/, '')]
  const ending = SCRIPT_ENDING.exec(file)?.[0].replace('t', 'j')
  if (ending) spellings.push(stem + ending, stem + ending.replace('x', ''))
  return spellings
}
