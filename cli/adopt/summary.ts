// Says what `adopt` has found, and what is left for the user to do.

import fs from 'node:fs'

import type { Finding } from './search.ts'
import type { Choice } from './source-file.ts'
import type { State, Trials } from './trials.ts'

import { shownPath } from '../project.ts'
import { counted } from './progress.ts'
import { markedLinesIn } from './source-file.ts'

const TEST_FILE = /(?:^|[-./\\_])(?:cy|e2e|fixtures?|specs?|tests?)[-./\\_]/i

function hasMarker({ choice, isRefused }: Finding): boolean {
  return !isRefused && choice.insertions.length > 0
}

export async function summaryOf(
  total: number,
  findings: Finding[],
  { passed, runs }: Trials,
): Promise<string> {
  const sorted = [...passed.verdicts.values()].filter(verdict => verdict === 'sorted').length
  const undecided = total - sorted - findings.length
  const marked = findings.filter(hasMarker)
  const lines = [`Sorted ${counted(sorted, 'list')} in ${counted(runs, 'run')} of the check.`]
  if (marked.length > 0)
    lines.push(`Marked ${counted(marked.length, 'list')} that the check needs as written:`)
  for (const { choice, failure = '' } of marked)
    lines.push(`  ${await placeIn(passed, choice)}  ${failure}`.trimEnd())
  for (const name of new Set(marked.map(({ choice }) => shownPath(choice.file.path))))
    if (TEST_FILE.test(name))
      lines.push(
        `Warning: ${name} is a test. The code under test depends on the order, so its other callers may be broken now that they are sorted. Look at them.`,
      )
  if (undecided > 0)
    lines.push(
      `Left ${counted(undecided, 'list')} undecided. The files are in the last state that passed.`,
    )
  if (passed.verdicts.size > 0 && fs.existsSync('eslint-suppressions.json'))
    lines.push(
      'Run `eslint --prune-suppressions` to drop the suppressions that are no longer needed.',
    )
  return lines.join('\n')
}

/** An error for each list that breaks the check and has no marker. */
export function unmarkedIn(findings: Finding[]): string[] {
  return findings
    .filter(finding => !hasMarker(finding))
    .map(
      ({
        choice: {
          file,
          insertions: [first],
          ruleId,
        },
        failure,
      }) => {
        const name = shownPath(file.path)
        const why = failure ? ` (${failure})` : ''
        return first
          ? `${name}:${lineAt(file.original, first.offset)}  ${ruleId}: the check fails if this list is sorted${why}, and also if it is marked. Mark it with @keep-order in a way that the check accepts, or leave formatters out of it.`
          : `${name}  ${ruleId}: the check fails if this file is sorted${why}, and it cannot hold a marker. Turn the rule off for it.`
      },
    )
}

/** Sorting moves markers about. This one is where the text would differ without it. */
async function placeIn({ texts, verdicts }: State, choice: Choice): Promise<string> {
  const text = texts.get(choice.file)!
  const without = await choice.file.textFor(
    each => (each === choice ? undefined : verdicts.get(each)) ?? 'undecided',
  )
  let offset = 0
  while (offset < text.length && text[offset] === without[offset]) offset++
  const line = lineAt(text, offset)
  return `${shownPath(choice.file.path)}:${markedLinesIn(text).find(each => each >= line) ?? line}`
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}
