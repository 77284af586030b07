// One file that the fix would change, and its text for any choice of lists to sort.

import type { Insertion } from '../../utils/base/channels.ts'
import type { Linter } from '../linters/linter.ts'

/** What is sorted or left as one. Lists that one comment keeps, such as a module's, are one. */
export interface Choice {
  file: SourceFile
  /** The comments that keep it, with `NOTE` for their words. None if the file takes no comments. */
  insertions: Insertion[]
  ruleId: string
}

/** `undecided` stays as it was too, but gets no comment. */
export type Verdict = 'marked' | 'sorted' | 'undecided'

/** Stands in the comments that are only there while ESLint fixes the text in memory. */
export const NOTE = 'perfectionist-x-adopt-undecided'
const WHY = 'the check fails if this is sorted'

/** For a comment whose surroundings the fix has changed. */
const LEFT_OVER = new RegExp(
  String.raw`\{/\*[^*]*${NOTE} \*/\}|/\*[^*]*${NOTE} \*/|(?://|#) @keep-order: ${NOTE}`,
  'g',
)

export class SourceFile {
  readonly choices: Choice[] = []
  /** Without a byte order mark, as ESLint sees it. */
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
    for (const list of distinct.values()) this.choices.push({ ...list, file: this })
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
    let fixed = await this.#linter.fix(inserted(this.original, insertions), this.path)
    for (const text of new Set(insertions.map(each => each.text)))
      if (text.includes(NOTE)) fixed = fixed.replaceAll(text, '')
    return fixed.replace(LEFT_OVER, '')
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

function inserted(text: string, insertions: Insertion[]): string {
  let result = ''
  let from = 0
  for (const insertion of insertions.toSorted((left, right) => left.offset - right.offset)) {
    result += text.slice(from, insertion.offset) + insertion.text
    from = insertion.offset
  }
  return result + text.slice(from)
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
