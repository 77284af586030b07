import path from 'node:path'

import type { Disk } from './files/disk.ts'
import type { FileList } from './files/list.ts'
import type { FileFacts, Project } from './model.ts'

import { addAll } from '../base/collections.ts'
import { memoizeByText } from '../base/memoize.ts'
import { listFiles } from './files/list.ts'
import { foldersUpTo } from './files/paths.ts'
import { Importers } from './importers.ts'
import { Resolver } from './resolve/resolver.ts'

/** A project as one `Disk` shows it. Its answers never change. */
export class DiskProject implements Project {
  readonly root: string

  readonly #disk: Disk
  readonly #resolver: Resolver
  readonly #importersIn = memoizeByText(
    folder => new Importers(this.#listOf(folder), this.#disk, this.#resolver),
  )
  readonly #listOf = memoizeByText(folder => listFiles(folder, this.#disk))

  constructor(root: string, disk: Disk) {
    this.#disk = disk
    this.#resolver = new Resolver(root, disk, () => this.#listOf(root))
    this.root = root
  }

  factsOf(file: string): FileFacts | undefined {
    return this.#disk.factsOf(file)
  }

  importersOf(
    file: string,
    name: string | undefined,
    withTypes = false,
  ): readonly string[] | undefined {
    const found = new Set<string>()
    const above = foldersUpTo(this.root, path.dirname(file))
    // A file in a folder that git ignores may also be used by the others in that folder.
    for (let folder: string | undefined = this.root; folder !== undefined;) {
      const { ignored, isComplete }: FileList = this.#listOf(folder)
      if (!isComplete) return undefined
      addAll(found, this.#importersIn(folder).of(file, name, withTypes))
      folder = above.find(each => ignored.has(each))
    }
    return [...found]
  }

  isPublished(file: string): boolean {
    return this.#resolver.packagesAround(file).some(each => each.publishes(file))
  }

  resolve(specifier: string, from: string): readonly string[] {
    // The resolver remembers it, and a slice of a text would keep all of that in memory.
    return this.#resolver.resolve(Buffer.from(specifier).toString(), path.dirname(from))
  }
}
