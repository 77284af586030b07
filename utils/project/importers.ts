import path from 'node:path'

import type { Disk } from './files/disk.ts'
import type { FileList } from './files/list.ts'
import type { Resolver } from './resolve/resolver.ts'

import { append } from '../base/collections.ts'
import { memoizeByText } from '../base/memoize.ts'
import { isInside } from './files/paths.ts'
import { keyOf } from './resolve/modules.ts'

/** A file, and a path that its text has. */
interface Mention {
  importer: string
  specifier: string
}

/** A relative path with no wildcard or query, and its last name. */
const PLAIN_RELATIVE = /^\.\.?\/(?:[^!*?{]*\/)?([^!*./?{][^!*/?{]*)$/

/** Which files of a list import which. Most paths are resolved only when their file is asked for. */
export class Importers {
  readonly #byLastName = new Map<string, Mention[]>()
  readonly #byTarget = new Map<string, Mention[]>()
  readonly #disk: Disk

  readonly #resolveNamed = memoizeByText(key => {
    for (const mention of this.#byLastName.get(key) ?? []) this.#resolve(mention)
  })

  readonly #resolver: Resolver
  readonly #unreadable: string[] = []

  constructor({ files, links, packages }: FileList, disk: Disk, resolver: Resolver) {
    this.#disk = disk
    this.#resolver = resolver
    const lastNameOf = memoizeByText(specifier => {
      const name = PLAIN_RELATIVE.exec(specifier)?.[1]
      return name && keyOf(name)
    })
    for (const importer of files) {
      const facts = disk.factsOf(importer)
      if (!facts) this.#unreadable.push(importer)
      for (const specifier of facts?.specifiers ?? []) {
        const key = lastNameOf(specifier)
        if (key) append(this.#byLastName, key, { importer, specifier })
        else this.#resolve({ importer, specifier })
      }
    }
    // These lead to files of other names.
    for (const each of [...links, ...packages]) this.#resolveNamed(keyOf(path.basename(each)))
  }

  /** Sorted, so that the order does not depend on what was asked before. */
  of(file: string, name: string | undefined, withTypes: boolean): string[] {
    const key = keyOf(path.basename(file))
    this.#resolveNamed(key)
    if (key === 'index') this.#resolveNamed(keyOf(path.basename(path.dirname(file))))
    const users =
      this.#byTarget.get(file)?.filter(mention => this.#mayUse(mention, name, withTypes)) ?? []
    // Nothing is known of such a file, but to suspect it everywhere would stop a whole workspace.
    const suspects = this.#unreadable.filter(each =>
      isInside(file, this.#resolver.packagesAround(each)[0]?.folder ?? path.parse(each).root),
    )
    return [...users.map(({ importer }) => importer), ...suspects].sort()
  }

  #mayUse({ importer, specifier }: Mention, name: string | undefined, withTypes: boolean): boolean {
    return this.#disk
      .factsOf(importer)!
      .imports.some(
        each =>
          each.specifier === specifier &&
          (withTypes || each.kind !== 'type') &&
          (name === undefined || !each.names || each.names.includes(name)),
      )
  }

  #resolve(mention: Mention): void {
    for (const target of this.#resolver.resolve(mention.specifier, path.dirname(mention.importer)))
      append(this.#byTarget, target, mention)
  }
}
