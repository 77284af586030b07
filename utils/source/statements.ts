import type { Node } from './ast.ts'
import type { Source } from './source.ts'

import { split } from '../base/collections.ts'
import { startOf } from './ast.ts'
import { perFile } from './source.ts'
import { skipTrivia } from './trivia.ts'

/** Whether a file is all code, unlike a Vue or Svelte file. */
const isPlainScript = perFile(({ filename }) => /\.[cm]?[jt]sx?$/.test(filename))

/** The statements of each `<script>`: a Vue file has two of them in one `Program`. */
export function scriptsOf(statements: readonly Node[], source: Source): (readonly Node[])[] {
  if (isPlainScript(source)) return [statements]
  return split(statements, (left, right) => startsScript(left, right, source))
}

/** Whether a statement lies in another `<script>` than the one before it. */
export function startsScript(previous: Node, statement: Node, source: Source): boolean {
  return !isPlainScript(source) && !areAdjacent(previous, statement, source)
}

/** Whether nothing but whitespace and comments stands between two statements. */
export function areAdjacent(left: Node, right: Node, source: Source): boolean {
  return skipTrivia(source, left.range[1]) >= startOf(right)
}

/** The runs of consecutive statements that pass a test. */
export function runsOf<Found extends Node>(
  statements: readonly Node[],
  test: (statement: Node) => statement is Found,
): Found[][] {
  const runs: Found[][] = []
  let run: Found[] | undefined
  for (const statement of statements) {
    if (!test(statement)) run = undefined
    else if (run) run.push(statement)
    else runs.push((run = [statement]))
  }
  return runs
}
