// Knows what the user's files hold, and never overwrites what someone else has written.

import fs from 'node:fs'

import type { JournalFile } from './journal.ts'
import type { SourceFile } from './source-file.ts'

import { reasonOf } from '../../utils/options/config-error.ts'
import { shownPath } from '../project.ts'
import { inStyleOf, writeWhole } from '../write-file.ts'
import { hashOf } from './journal.ts'

/** The text of each file, without a byte order mark. */
export type Texts = Map<SourceFile, string>

export function contentOf(path: string): string | undefined {
  try {
    return fs.readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

export class Disk {
  /** What each file holds, unless someone else has changed it. */
  readonly #written = new Map<SourceFile, string>()

  constructor(files: SourceFile[]) {
    for (const file of files) {
      const bom = contentOf(file.path)?.startsWith('\uFEFF') ? '\uFEFF' : ''
      this.#written.set(file, bom + file.original)
    }
  }

  /** Throws if someone else has changed a file. A check that ran meanwhile then proves nothing. */
  assertUntouched(): void {
    for (const file of this.#written.keys()) this.#assertUntouched(file)
  }

  /** What it takes to get back to `passed`, from any moment at which `next` is being written. */
  wayBack(passed: Texts, next: Texts): JournalFile[] {
    return [...this.#written].map(([file, now]) => {
      const text = this.#contentFor(file, passed)
      const trials = [now, this.#contentFor(file, next)].filter(each => each !== text).map(hashOf)
      const entry = { passed: hashOf(text), path: shownPath(file.path), trials }
      return trials.length > 0 ? { ...entry, text } : entry
    })
  }

  write(texts: Texts): void {
    for (const file of texts.keys()) this.#write(file, texts)
  }

  /** Writes all that can be written, and gives the errors of the rest. */
  restore(texts: Texts): string[] {
    return [...texts.keys()].flatMap(file => {
      try {
        this.#write(file, texts)
        return []
      } catch (error) {
        const name = shownPath(file.path)
        return `${name} was not put back, and has lists that are sorted but have not passed the check. See \`git diff ${name}\`. (${reasonOf(error)})`
      }
    })
  }

  #assertUntouched(file: SourceFile): void {
    if (contentOf(file.path) !== this.#written.get(file))
      throw new Error(
        `${shownPath(file.path)} was changed by something else, and is left as it is now. Nothing may write to it while adopt runs, not even the check.`,
      )
  }

  #contentFor(file: SourceFile, texts: Texts): string {
    const bom = this.#written.get(file)!.startsWith('\uFEFF') ? '\uFEFF' : ''
    return bom + inStyleOf(file.original, texts.get(file)!)
  }

  #write(file: SourceFile, texts: Texts): void {
    const content = this.#contentFor(file, texts)
    if (content === this.#written.get(file)) return
    this.#assertUntouched(file)
    writeWhole(file.path, content)
    this.#written.set(file, content)
  }
}
