// One file that the fix would change, and its text for any choice of lists to sort.

import type { Insertion } from '../../utils/base/channels.ts'
import type { Linter } from '../linters/linter.ts'

import { NOTE } from '../linters/listen.ts'
import { shownPath } from '../project.ts'
import { inserted, numbered, withoutNumbered } from './insertions.ts'

/** What is sorted or left as one. Lists that one comment keeps, such as a module's, are one. */
export interface Choice {
  file: SourceFile
  /** The comments that keep it, with `NOTE` for their words. None if the file takes no comments. */
  insertions: Insertion[]
  ruleId: string
}

/** `undecided` stays as it was too, but gets no comment. */
export type Verdict = 'marked' | 'sorted' | 'undecided'

const WHY = 'the check fails if this is sorted'

export class SourceFile {
  readonly choices: Choice[] = []
  /** Without a byte order mark, as the linter sees it. */
  readonly original: string
  readonly path: string

  readonly #linter: Linter
  readonly #texts = new Map<string, string>()

  constructor(path: string, original: string, lists: Omit<Choice, 'file'>[], linter: Linter) {
    this.#linter = linter
    this.original = original
    this.path = path
    // Without comments, the file can only be sorted as a whole.
    const unmarkable = lists.find(({ insertions }) => insertions.length === 0)
    const distinct = new Map(
      (unmarkable ? [unmarkable] : lists).map(list => [JSON.stringify(list.insertions), list]),
    )
    for (const { insertions, ruleId } of distinct.values())
      this.choices.push({ file: this, insertions, ruleId })
    this.choices.sort((left, right) => left.insertions[0]!.offset - right.insertions[0]!.offset)
  }

  /** Each text is made once, so a run costs only the files whose choice has changed. */
  async textFor(verdictOf: (choice: Choice) => Verdict): Promise<string> {
    const verdicts = this.choices.map(verdictOf)
    const key = verdicts.map(verdict => verdict[0]).join('')
    let text = this.#texts.get(key)
    if (text === undefined) this.#texts.set(key, (text = await this.#fix(verdicts)))
    return text
  }

  async #fix(verdicts: Verdict[]): Promise<string> {
    const kept = this.choices.filter((_, index) => verdicts[index] !== 'sorted')
    if (verdicts.every(verdict => verdict === 'undecided') || kept[0]?.insertions.length === 0)
      return this.original
    const marked = new Set(this.choices.filter((_, index) => verdicts[index] === 'marked'))
    const insertions = kept
      .filter(
        choice =>
          !kept.some(
            outer => disables(outer, choice) && (marked.has(outer) || !marked.has(choice)),
          ),
      )
      .flatMap(choice =>
        choice.insertions.map(({ offset, text }) => ({
          offset,
          text: marked.has(choice) ? text.replace(NOTE, WHY) : text,
        })),
      )
    // An undecided list has its comments only while the linter fixes the text in memory.
    const comments = numbered(insertions)
    const fixed = await this.#linter.fix(inserted(this.original, comments), this.path)
    const text = withoutNumbered(fixed, comments)
    if (text !== undefined) return text
    throw new Error(
      `${shownPath(this.path)} would lose a comment once it is sorted. Leave it out of the paths, and report this as a bug.`,
    )
  }
}

/** Whether one list lies between the disable comments of another, which its own would end early. */
function disables(outer: Choice, inner: Choice): boolean {
  const [from, to] = outer.insertions
  const [start, end] = inner.insertions
  return (
    outer !== inner &&
    outer.ruleId === inner.ruleId &&
    !!to &&
    !!end &&
    from!.offset <= start!.offset &&
    end.offset <= to.offset
  )
}

/** The lines at which a text has a list that this command has marked. */
export function markedLinesIn(text: string): number[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      Array.from(
        line.matchAll(new RegExp(`(?:@keep-order:|eslint-disable \\S+ --) ${WHY}`, 'g')),
        () => index + 1,
      ),
    )
}
