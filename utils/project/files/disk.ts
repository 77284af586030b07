import type { Dirent, Stats } from 'node:fs'

import type { Facts } from '../facts/index.ts'

import { attempt } from '../../base/attempt.ts'
import { fs, readText } from '../../base/files.ts'
import { memoizeByText } from '../../base/memoize.ts'
import { readFacts } from '../facts/index.ts'

interface Known {
  facts: Facts | undefined
  stamp: string
}

/** Some file systems round the time of a change to as many milliseconds. */
const COARSEST_TIME = 2000

/** Reads each thing once, and can tell later whether any of them has changed. */
export class Disk {
  readonly entriesIn = memoizeByText((folder): Dirent[] => {
    this.#statOf(folder)
    return attempt(() => fs().readdirSync(folder, { withFileTypes: true })) ?? []
  })

  readonly #known = new Map<string, Known>()

  readonly #stamps = new Map<string, string>()

  readonly factsOf = memoizeByText((file): Facts | undefined => {
    const stats = this.#statOf(file)
    const stamp = this.#stamps.get(file)!
    let known = this.#known.get(file)
    if (known?.stamp !== stamp) {
      known = { facts: stats?.isFile() ? readFacts(file, stats.size) : undefined, stamp }
      this.#known.set(file, known)
    }
    return known.facts
  })

  /** Nothing if there is no such file or folder, or its links go round in a loop. */
  readonly realPathOf = memoizeByText(file => this.watch(() => realPathIfAny(file)))
  /** How many things `hasChanged` looks at. */
  get size(): number {
    return this.#stamps.size + this.#checks.length
  }
  readonly #checks: (() => boolean)[] = []

  /** It takes over the facts of the files that are still the same. */
  constructor(earlier?: Disk) {
    for (const [file, known] of earlier ? earlier.#known : [])
      if (earlier!.#stamps.has(file) || fs().existsSync(file)) this.#known.set(file, known)
  }

  hasChanged(): boolean {
    for (const [file, stamp] of this.#stamps) if (stampOf(statOf(file)) !== stamp) return true
    return this.#checks.some(hasChanged => hasChanged())
  }

  textOf(file: string): string | undefined {
    return this.#statOf(file)?.isFile() ? attempt(() => readText(file)) : undefined
  }

  /** Reads plain data in some other way, which `hasChanged` will repeat. */
  watch<Data>(read: () => Data): Data {
    const data = read()
    const text = JSON.stringify(data)
    this.#checks.push(() => JSON.stringify(read()) !== text)
    return data
  }

  #statOf(file: string): Stats | undefined {
    const stats = statOf(file)
    if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(stats))
    return stats
  }
}

export function realPathIfAny(file: string): string | undefined {
  return fs().existsSync(file) ? attempt(() => fs().realpathSync.native(file)) : undefined
}

export function statOf(file: string): Stats | undefined {
  return attempt(() => fs().statSync(file, { throwIfNoEntry: false }))
}

function stampOf(stats: Stats | undefined): string {
  if (!stats) return ''
  const { ctimeMs, ino, mtimeMs, size } = stats
  // It may change again with no new time, so this stamp must not last.
  const isUnsettled = mtimeMs % 1000 === 0 && Math.abs(Date.now() - mtimeMs) < COARSEST_TIME
  return [ino, size, mtimeMs, ctimeMs, isUnsettled].join()
}
