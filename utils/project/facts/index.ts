import type { FileFacts, ImportFact } from '../model.ts'

import { attempt } from '../../base/attempt.ts'
import { readText } from '../../base/files.ts'
import { exportedNamesIn } from './exports.ts'
import { importsIn } from './imports.ts'

/** A larger file counts as one that cannot be read. */
const MOST_BYTES = 50_000_000
/** A longer text counts as one that may export any name. */
const LONGEST_WITH_NAMES = 1_000_000

class Facts implements FileFacts {
  readonly imports: readonly ImportFact[]
  readonly size: number

  /** Few files are asked this, so it is worth reading those again. */
  get exportedNames(): ReadonlySet<string> | undefined {
    if (this.size > LONGEST_WITH_NAMES) return undefined
    this.#exported ??= { names: attempt(() => exportedNamesIn(readText(this.#file))) }
    return this.#exported.names
  }

  #exported: undefined | { names: ReadonlySet<string> | undefined }
  readonly #file: string

  constructor(file: string, text: string) {
    this.#file = file
    this.imports = importsIn(text)
    this.size = text.length
  }
}

export function readFacts(file: string, bytes: number): FileFacts | undefined {
  return bytes > MOST_BYTES ? undefined : attempt(() => new Facts(file, readText(file)))
}
