import type { FileFacts, ImportFact } from '../model.ts'

import { attempt } from '../../base/attempt.ts'
import { readText } from '../../base/files.ts'
import { exportedNamesIn } from './exports.ts'
import { importsIn, specifiersIn } from './imports.ts'

/** A larger file counts as one that cannot be read. */
const MOST_BYTES = 50_000_000
/** A longer text counts as one that may export any name. */
const LONGEST_WITH_NAMES = 1_000_000

/** Every file is asked for its paths. Few are asked more, so it is worth reading those again. */
export class Facts implements FileFacts {
  readonly size: number
  readonly specifiers: readonly string[]

  get exportedNames(): ReadonlySet<string> | undefined {
    if (this.size > LONGEST_WITH_NAMES) return undefined
    this.#exported ??= { names: attempt(() => exportedNamesIn(readText(this.#file))) }
    return this.#exported.names
  }

  get imports(): readonly ImportFact[] {
    return (this.#imports ??=
      attempt(() => importsIn(readText(this.#file))) ??
      this.specifiers.map(specifier => ({ kind: 'static', names: undefined, specifier })))
  }

  #exported: undefined | { names: ReadonlySet<string> | undefined }
  readonly #file: string
  #imports: ImportFact[] | undefined

  constructor(file: string, text: string) {
    this.#file = file
    this.size = text.length
    this.specifiers = specifiersIn(text)
  }
}

export function readFacts(file: string, bytes: number): Facts | undefined {
  return bytes > MOST_BYTES ? undefined : attempt(() => new Facts(file, readText(file)))
}
