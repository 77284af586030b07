import path from 'node:path'

import type { Disk } from './files/disk.ts'
import type { FileList } from './files/list.ts'
import type { FileFacts, ImportFact, Project } from './model.ts'

import { append } from '../base/collections.ts'
import { memoizeByText } from '../base/memoize.ts'
import { listFiles } from './files/list.ts'
import { foldersUpTo, isInside } from './files/paths.ts'
import { Resolver } from './resolve/resolver.ts'

interface Index {
  /** By the file that they import. */
  importers: Map<string, { file: string; names: ImportFact['names'] }[]>
  unreadable: string[]
}

/** A project as one `Disk` shows it. Its answers never change. */
export class DiskProject implements Project {
  readonly root: string

  readonly #disk: Disk
  readonly #indexOf = memoizeByText(folder => this.#index(this.#listOf(folder)))
  readonly #listOf = memoizeByText(folder => listFiles(folder, this.#disk))
  readonly #resolver: Resolver

  constructor(root: string, disk: Disk) {
    this.#disk = disk
    this.#resolver = new Resolver(root, disk, () => this.#listOf(root))
    this.root = root
  }

  factsOf(file: string): FileFacts | undefined {
    return this.#disk.factsOf(file)
  }

  importersOf(file: string, name: string | undefined): readonly string[] | undefined {
    const found = new Set<string>()
    const above = foldersUpTo(this.root, path.dirname(file))
    // A file in a folder that git ignores may also be used by the others in that folder.
    for (let folder: string | undefined = this.root; folder !== undefined;) {
      const { ignored, isComplete }: FileList = this.#listOf(folder)
      if (!isComplete) return undefined
      const { importers, unreadable } = this.#indexOf(folder)
      for (const { file: importer, names } of importers.get(file) ?? [])
        if (name === undefined || !names || names.includes(name)) found.add(importer)
      for (const each of unreadable)
        if (isInside(file, this.#resolver.packagesAround(each)[0]?.folder ?? this.root))
          found.add(each)
      folder = above.find(each => ignored.has(each))
    }
    return [...found]
  }

  isPublished(file: string): boolean {
    return this.#resolver.packagesAround(file).some(each => each.publishes(file))
  }

  resolve(specifier: string, from: string): readonly string[] {
    return this.#resolver.resolve(specifier, path.dirname(from))
  }

  #index({ files }: FileList): Index {
    const index: Index = { importers: new Map(), unreadable: [] }
    for (const file of files) {
      const facts = this.factsOf(file)
      if (!facts) index.unreadable.push(file)
      const folder = path.dirname(file)
      for (const { kind, names, specifier } of facts?.imports ?? []) {
        if (kind === 'type') continue
        for (const target of this.#resolver.resolve(specifier, folder))
          append(index.importers, target, { file, names })
      }
    }
    return index
  }
}
