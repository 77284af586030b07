import type { Element, Problem } from '../model.ts'

import { startOf } from '../../source/ast.ts'
import { leadingComments } from '../../source/trivia.ts'
import { shown } from './messages.ts'

/** The `commentAbove` that an element has to have. */
export function dueComment({ group, index, list }: Element): string | undefined {
  const previous = list.elements[index - 1]
  return !previous || previous.group.rank < group.rank ? group.commentAbove : undefined
}

export function lacksComment(element: Element): boolean {
  const due = dueComment(element)
  if (!due) return false
  const comments = leadingComments(element.list.source, startOf(element.entry))
  return !comments.some(({ value }) => value.toLowerCase().includes(due.trim().toLowerCase()))
}

export function commentProblems(elements: readonly Element[]): Problem[] {
  return elements.filter(lacksComment).map(({ name, entry, group }) => ({
    at: entry,
    data: { missedCommentAbove: group.commentAbove!, right: shown(name) },
    kind: 'missedComment',
  }))
}
