import type Ignore from 'ignore'

import path from 'node:path'

import type { Disk } from './disk.ts'

import { lazyPackage } from '../../base/packages.ts'
import { childOf, isCode } from './paths.ts'
import { isTooWide } from './root.ts'

export interface FileList {
  /** The files of code, sorted. */
  files: string[]
  /** The folders that a `.gitignore` names. */
  ignored: Set<string>
  /** If not, there are too many files, and the lists are empty. */
  isComplete: boolean
  links: string[]
  /** The folders that have a `package.json`. */
  packages: string[]
}

/** The patterns of one `.gitignore`, and those of the folders above it. */
interface Rules {
  folder: string
  outer: Rules | undefined
  patterns: Ignore.Ignore
}

/** The most files of code in a project, and the most folders. */
export const MOST_FILES = 200_000

const NEVER_ENTERED = new Set(['.git', '.hg', '.yarn', 'node_modules'])

const ignore = lazyPackage<typeof Ignore>('ignore')

/** No link is followed: what it leads to is either listed in its own place, or lies outside. */
export function listFiles(root: string, disk: Disk): FileList {
  const list: FileList = {
    files: [],
    ignored: new Set(),
    isComplete: true,
    links: [],
    packages: [],
  }
  const goesDeeper = !isTooWide(root)
  const folders: [string, Rules?][] = [[root]]
  for (const [folder, outer] of folders) {
    const entries = disk.entriesIn(folder)
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? rulesIn(folder, outer, disk)
      : outer
    for (const entry of entries) {
      const { name } = entry
      const file = childOf(folder, name)
      if (name === 'package.json') list.packages.push(folder)
      else if (entry.isSymbolicLink()) list.links.push(file)
      else if (entry.isFile() && isCode(name) && !isIgnored(file, rules)) list.files.push(file)
      else if (entry.isDirectory() && goesDeeper && !NEVER_ENTERED.has(name)) {
        if (isIgnored(`${file}/`, rules)) list.ignored.add(file)
        else folders.push([file, rules])
      }
    }
    if (Math.max(list.files.length, folders.length) > MOST_FILES)
      return { files: [], ignored: new Set(), isComplete: false, links: [], packages: [] }
  }
  list.files.sort()
  return list
}

function rulesIn(folder: string, outer: Rules | undefined, disk: Disk): Rules {
  const text = disk.textOf(childOf(folder, '.gitignore')) ?? ''
  const patterns = ignore()({ allowRelativePaths: true, ignorecase: false }).add(text)
  return { folder: childOf(folder, ''), outer, patterns }
}

/** The nearest `.gitignore` that speaks of a file decides. A folder has a `/` at its end. */
function isIgnored(file: string, rules: Rules | undefined): boolean {
  for (let each = rules; each; each = each.outer) {
    const { ignored, unignored } = each.patterns.test(nameUnder(each, file))
    if (unignored && file.endsWith('/')) takeBack(file, each.outer)
    if (ignored || unignored) return ignored
  }
  return false
}

function nameUnder({ folder }: Rules, file: string): string {
  return file.slice(folder.length).replaceAll(path.sep, '/')
}

/** Outer patterns that name a folder would otherwise still name all that is in it. */
function takeBack(folder: string, rules: Rules | undefined): void {
  for (let each = rules; each; each = each.outer)
    each.patterns.add(`!/${nameUnder(each, folder).replace(/[*?[\\]/g, '\\$&')}`)
}
