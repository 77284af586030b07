// The comments that keep an unsorted list, for `adopt` and for the suggestion in an editor.

import type { TSESLint } from '@typescript-eslint/utils'

import type { Insertion } from '../base/channels.ts'
import type { Node, Span } from '../source/ast.ts'
import type { RuleContext } from '../source/source.ts'

import { keepingComments } from '../source/markers/write-marker.ts'
import { readContext, sourceOf } from '../source/source.ts'

export interface Unsorted {
  /** The node that a marker has to reach. */
  node: Node
  /** From the first that the fix moves to the last. */
  spans: readonly Span[]
}

/** None where the text takes no comments. */
export function commentsKeeping(
  { node, spans }: Unsorted,
  note: string,
  context: RuleContext,
): Insertion[] {
  // The offsets of a block of code, as in Markdown, are not those of its file.
  if (readContext(context, 'filename') !== readContext(context, 'physicalFilename')) return []
  return keepingComments(node, spans, readContext(context, 'id'), note, sourceOf(context))
}

export function suggestionsFor(
  list: Unsorted,
  context: RuleContext,
): null | TSESLint.ReportSuggestionArray<string> {
  const insertions = commentsKeeping(list, '', context)
  if (insertions.length === 0) return null
  const { text: code } = sourceOf(context)
  const range = [insertions[0]!.offset, insertions.at(-1)!.offset] as const
  const text = insertions
    .map(
      (each, index) =>
        code.slice(insertions[index - 1]?.offset ?? each.offset, each.offset) + each.text,
    )
    .join('')
  // ESLint takes a `desc` in place of a `messageId`, and spends less on it.
  const suggestion = { desc: 'Keep this order', fix: () => ({ range, text }) }
  return [suggestion] as unknown as TSESLint.ReportSuggestionArray<string>
}
