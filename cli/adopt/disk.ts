// The only code that writes the user's files.

import fs from 'node:fs'

import type { SourceFile } from './source-file.ts'

import { reasonOf } from '../../utils/options/config-error.ts'
import { shownPath } from '../project.ts'
import { writeWhole } from '../write-file.ts'

/** The text of each file, without a byte order mark. */
export type Texts = Map<SourceFile, string>

const BOM = '\uFEFF'

function read(file: SourceFile): string | undefined {
  try {
    return fs.readFileSync(file.path, 'utf8')
  } catch {
    return undefined
  }
}

export class Disk {
  /** What each file holds, unless someone else has changed it. */
  readonly #written = new Map<SourceFile, string>()

  constructor(files: SourceFile[]) {
    for (const file of files)
      this.#written.set(file, (read(file)?.startsWith(BOM) ? BOM : '') + file.original)
  }

  /** Throws if someone else has changed a file. A check that ran meanwhile then proves nothing. */
  assertUntouched(): void {
    const edited = [...this.#written.keys()].find(file => this.#isEdited(file))
    if (edited) throw editedError(edited)
  }

  write(texts: Texts): void {
    for (const [file, text] of texts) this.#write(file, text)
  }

  /** Writes all that can be written, and gives the errors of the rest. */
  restore(texts: Texts): string[] {
    return [...texts].flatMap(([file, text]) => {
      try {
        this.#write(file, text)
        return []
      } catch (error) {
        const name = shownPath(file.path)
        return `${name} was not put back, and has lists that are sorted but have not passed the check. See \`git diff ${name}\`. (${reasonOf(error)})`
      }
    })
  }

  #isEdited(file: SourceFile): boolean {
    return read(file) !== this.#written.get(file)
  }

  #write(file: SourceFile, text: string): void {
    const before = this.#written.get(file)!
    const content = (before.startsWith(BOM) ? BOM : '') + text
    if (content === before) return
    if (this.#isEdited(file)) throw editedError(file)
    writeWhole(file.path, content)
    this.#written.set(file, content)
  }
}

function editedError(file: SourceFile): Error {
  return new Error(
    `${shownPath(file.path)} was changed by something else, and is left as it is now. Nothing may write to it while adopt runs, not even the check.`,
  )
}
