import type { Range, Span } from '../../source/ast.ts'
import type { Slot } from '../../source/slots.ts'
import type { Source } from '../../source/source.ts'
import type { Element, List, SpacingRule } from '../model.ts'
import type { Edit } from './edits.ts'

import { flatMap } from '../../base/collections.ts'
import { fewestBlankLines } from '../../options/shared/spacing.ts'
import { endsInSeparator, lineBreakOf } from '../../source/source.ts'
import {
  codeBetween,
  endsLine,
  hasLineBreak,
  lineBreaksBetween,
  skipTrivia,
  skipWhitespace,
} from '../../source/trivia.ts'
import { slotOfElement, spansOf } from '../order/slots.ts'
import { missingBlankLines } from '../report/spacing-problems.ts'
import { insert, replace } from './edits.ts'

interface Part {
  element: Element
  slot: Slot
  span: Span
  /** Whether its trailing comment moves with it. */
  takesComment: boolean
}

/** One slot, with the part that leaves it and the part that arrives. */
interface Move {
  arriving: Part
  leaving: Part
  next: Move | undefined
}

/**
 * The edits that write the elements in another order, with their comments and blank lines.
 * Each of the `runs` moves as one piece.
 */
export function moveEdits(
  written: Element[],
  order: Element[],
  spacingOf: SpacingRule | undefined,
  runs?: Element[][],
): Edit[] {
  const edits: Edit[] = []
  const { list } = written[0]!
  const leavesSeparators = !!list.kind.syntax?.leavesSeparators?.(list)
  for (let move = chainOfMoves(written, order, runs); move; move = move.next) {
    addSlotEdits(edits, move, list, leavesSeparators)
    const blankLines = spacingOf && newBlankLines(move, spacingOf)
    if (blankLines !== undefined || move.arriving.takesComment || move.leaving.takesComment)
      edits.push(...gapEdits(move, list.source, blankLines))
    if (blankLines === undefined) edits.push(...emptiedBlankLines(move, list))
  }
  return edits
}

function emptiedBlankLines({ arriving, leaving }: Move, { kind, source }: List): Edit[] {
  if (arriving === leaving || !kind.syntax?.endsInText?.(arriving.span, source)) return []
  const { end } = leaving.slot
  return lineBreaksBetween(source, end, skipWhitespace(source, end))
    .filter(breaks => /[ \t]/.test(source.text.slice(breaks.start, breaks.end)))
    .map(breaks => replace(breaks, lineBreakOf(source).repeat(breaks.blankLines + 1)))
}

function chainOfMoves(written: Element[], order: Element[], runs?: Element[][]): Move | undefined {
  const offset = written[0]!.index
  const parts = runs
    ? flatMap(runs, partsOfRun)
    : written.map(element => spansOf(element).map(span => readPart(element, span)))
  const leaving = flatMap(parts, own => own)
  const arriving = flatMap(order, ({ index }) => parts[index - offset]!)
  let move: Move | undefined
  for (let index = leaving.length - 1; index >= 0; index--) {
    move = { arriving: arriving[index]!, leaving: leaving[index]!, next: move }
    move.arriving.takesComment = carriesTrailingComment(move)
  }
  return move
}

function readPart(element: Element, span: Span): Part {
  return { element, slot: slotOfElement(element, span), span, takesComment: false }
}

/** For each element, its parts: the last has one that covers the whole run, and the others none. */
function partsOfRun(run: Element[]): Part[][] {
  const last = run.at(-1)!
  const part = readPart(last, last.entry)
  part.slot = { ...slotOfElement(run[0]!), end: part.slot.end, trailing: part.slot.trailing }
  return run.map(element => (element === last ? [part] : []))
}

/** A trailing comment stays on its line when its element does. */
function carriesTrailingComment({ arriving, leaving }: Move): boolean {
  if (arriving === leaving || !arriving.slot.trailing) return false
  return arriving.span.loc.end.line !== leaving.span.loc.start.line
}

function addSlotEdits(edits: Edit[], move: Move, list: List, leavesSeparators: boolean): void {
  const { arriving, leaving } = move
  if (arriving !== leaving) {
    const from = leavesSeparators ? withoutSeparator(arriving, list.source) : arriving.slot
    const to = leavesSeparators ? withoutSeparator(leaving, list.source) : leaving.slot
    const above = arriving.slot.aboveOperator ?? ''
    const { aboveOperator } = leaving.slot
    if (aboveOperator) edits.push(replace(aboveOperator, above), replace(to, from))
    else edits.push(above ? replace(to, above, from) : replace(to, from))
  }
  const hasSeparator = endsInSeparator((leavesSeparators ? leaving : arriving).span, list.source)
  if (!hasSeparator && needsSemicolon(move, list)) edits.push(insert(leaving.slot.end, ';'))
}

function withoutSeparator({ slot, span }: Part, source: Source): Range {
  return { end: slot.end - Number(endsInSeparator(span, source)), start: slot.start }
}

function needsSemicolon({ arriving, leaving, next }: Move, { kind, source }: List): boolean {
  if (!kind.syntax?.needsSemicolon) return false
  const offset = skipTrivia(source, leaving.slot.end)
  const follower = offset === next?.leaving.slot.codeStart ? next.arriving.slot.codeStart : offset
  const hasMoved = arriving !== leaving
  if ((!hasMoved && follower === offset) || ',;'.includes(source.text.charAt(offset))) return false
  return kind.syntax.needsSemicolon(arriving.span, {
    isOnSameLine: hasMoved && !hasLineBreak(source, leaving.slot.end, offset),
    text: source.text.slice(follower, follower + 12),
  })
}

/** The blank lines that the gap after a slot has to get, unless it is right as it is. */
function newBlankLines(
  { arriving, leaving, next }: Move,
  spacingOf: SpacingRule,
): number | undefined {
  if (!next) return undefined
  const required = spacingOf(arriving.element, next.arriving.element)
  return missingBlankLines(leaving.element, next.leaving.element, required) === 0
    ? undefined
    : fewestBlankLines(required)
}

/** Swaps the trailing comments after a slot, and sets the blank lines there. */
function gapEdits(move: Move, source: Source, blankLines: number | undefined): Edit[] {
  const { arriving, leaving, next } = move
  const edits: Edit[] = []
  const lineBreak = lineBreakOf(source)
  const code = next && codeBetween(source, leaving.slot.end, next.leaving.slot.codeStart)
  let unwritten = code && blankLines ? Math.max(0, blankLines - code.blankLines) : 0
  const breakLine = (): string => {
    const text = lineBreak.repeat(unwritten + 1)
    unwritten = 0
    return text
  }

  const cut = leaving.takesComment ? leaving.slot.trailing : undefined
  const pasted = arriving.takesComment ? arriving.slot.trailing : undefined
  if (pasted) {
    const offset = afterSeparator(leaving.slot.end, source)
    const start = offset === cut?.start ? cut.end : offset
    const rest = skipWhitespace(source, start)
    const isLastOnLine = endsLine(source, start)
    edits.push(insert(offset, pasted, pasted.isLineComment && !isLastOnLine ? breakLine() : ''))
    // Spaces at the end of the line would become part of the comment.
    const end = lineBreaksBetween(source, start, rest)[0]?.start ?? rest
    if (pasted.isLineComment && isLastOnLine && end > start) edits.push(replace({ end, start }))
  }
  if (cut) edits.push(replace(cut))

  if (next && code && blankLines !== undefined) {
    const { aboveOperator, codeStart, start } = next.leaving.slot
    // A blank line below a doc comment counts too. If that moves, it waits for the next pass.
    const end =
      next.arriving === next.leaving
        ? (aboveOperator?.end ?? codeStart)
        : (aboveOperator?.start ?? start)
    for (const breaks of lineBreaksBetween(source, leaving.slot.end, end)) {
      if (breaks.start >= code.start && breaks.start < code.end) continue
      if (breaks.blankLines !== unwritten) edits.push(replace(breaks, breakLine()))
      unwritten = 0
    }
    if (unwritten > 0) edits.push(insert(start, breakLine()))
  }
  return edits
}

/** After the `,` or `:` that follows on the same line, if there is one. */
function afterSeparator(end: number, source: Source): number {
  const offset = skipTrivia(source, end)
  return /[,:]/.test(source.text[offset] ?? '') && !hasLineBreak(source, end, offset)
    ? offset + 1
    : end
}
