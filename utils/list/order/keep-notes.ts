// What a comment such as "order matters" or "keep last" means for a list.

import type { Node } from '../../source/ast.ts'
import type { Note } from '../../source/markers/order-notes.ts'
import type { Element, List } from '../model.ts'
import type { Reason } from '../reasons.ts'
import type { Constraints } from './constraints.ts'

import { contains, isIdentifier, startOf } from '../../source/ast.ts'
import { isDocComment } from '../../source/comment-roles.ts'
import { isStatement, markedListOf } from '../../source/markers/marked-list.ts'
import { noteAround, notesOf } from '../../source/markers/order-notes.ts'
import { commentsBetween, skipTrivia } from '../../source/trivia.ts'
import { carriedBy, spansOf } from './slots.ts'

function reasonOf({ text }: Note): Reason {
  return { code: 'comment-says', detail: text }
}

function loadsModule(node: Node): boolean {
  if (node.type !== 'VariableDeclaration') return 'source' in node && !!node.source
  const { init } = node.declarations[0]
  return init?.type === 'CallExpression' && isIdentifier(init.callee, 'require')
}

/** For a note above or behind an element. */
function keepElement(element: Element, note: Note, constraints: Constraints): void {
  const { comment, isAboutPlace } = note
  const { entry, list } = element
  const node = note.node!
  const reason = reasonOf(note)
  const isCarried = spansOf(element).some(part => carriedBy(element, part)(comment))
  if (isAboutPlace) return constraints.barrier(element, reason)
  // One that would stay behind is a heading, and so is about the whole list.
  if (!isCarried && !contains(entry, comment)) return constraints.freeze(reason)
  if (loadsModule(node)) return constraints.barrier(element, reason)
  if (isDocComment(comment) || markedListOf(node, list.source)) return
  // It has no list of its own to be about.
  if (isStatement(node)) constraints.barrier(element, reason)
  else constraints.freeze(reason)
}

export function keepNotes(list: List, constraints: Constraints): void {
  const { container, elements, source } = list
  const notes = notesOf(source)
  if (!notes) return constraints.freeze({ code: 'budget' })
  if (notes.byComment.size === 0) return

  const { entry: first } = elements[0]!
  const { entry: last } = elements.at(-1)!
  const next = skipTrivia(source, last.range[1])
  const closing = source.text[next] === ',' ? skipTrivia(source, next + 1) : next
  const atEnd = commentsBetween(source, last.range[1], Math.min(closing, container.range[1]))
    .map(comment => notes.byComment.get(comment))
    .find(note => note && !note.node)
  const forAll = noteAround(first, last, notes) ?? atEnd
  if (forAll) return constraints.freeze(reasonOf(forAll))

  for (const element of elements)
    for (const note of notes.byStart.get(startOf(element.entry)) ?? [])
      keepElement(element, note, constraints)
}
