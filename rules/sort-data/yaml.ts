// What a fix has to mind in YAML. None of it applies to JSON.

import type { Constraints, List, ListSyntax } from '../../utils/rule/index.ts'
import type { Comment, Span } from '../../utils/source/ast.ts'
import type { BlockScalar, DataCollection, DataEntry } from '../../utils/source/data/model.ts'
import type { Source } from '../../utils/source/source.ts'

import { bisect } from '../../utils/base/collections.ts'
import { isForNextLine, markerIn } from '../../utils/source/comment-roles.ts'
import { dataOf } from '../../utils/source/data/data-file.ts'
import { columnAt, perKey, textOf } from '../../utils/source/source.ts'
import {
  commentsBetween,
  followsDash,
  hasLineBreak,
  isLineBreak,
  skipTrivia,
  startsLine,
  triviaBefore,
} from '../../utils/source/trivia.ts'

/** Those of the spans, in written order, that start in an entry. */
function within<Each extends Span>({ range: [start, end] }: Span, spans: Each[]): Each[] {
  if (spans.length === 0) return spans
  return spans.slice(
    bisect(spans, ({ range }) => range[0] >= start),
    bisect(spans, ({ range }) => range[0] >= end),
  )
}

function blockScalarsIn(entry: Span, source: Source): BlockScalar[] {
  return within(entry, dataOf(source)!.blockScalars)
}

/** Without a final line break, the last block scalar would gain one, and any other lose it. */
function hasFixedText(entry: DataEntry, source: Source): boolean {
  const endsInBreak = isLineBreak(source.text.at(-1))
  return blockScalarsIn(entry, source).some(({ ownsBlankLines }) => ownsBlankLines || !endsInBreak)
}

/** A comment needs a space before it and a line break after it, which only a line of its own is sure to have. */
function hasRoomForComments({ range: [start, end] }: DataEntry, source: Source): boolean {
  const next = skipTrivia(source, end)
  const after = source.text[next] === ',' ? skipTrivia(source, next + 1) : next
  return startsLine(source, start) && hasLineBreak(source, end, after)
}

export function constrainYaml(
  { container, elements, source }: List<DataEntry>,
  constraints: Constraints,
): void {
  const { isBlock } = elements[0]!.entry.parent
  const hasComments = !isBlock && commentsBetween(source, ...container.range).length > 0
  if (hasComments && !elements.every(({ entry }) => hasRoomForComments(entry, source)))
    return constraints.freeze({ code: 'syntax' })
  for (const element of elements) {
    const { entry } = element
    // A name may be defined twice, and an alias means the latest.
    for (const { name, isAlias } of within(entry, dataOf(source)!.anchors))
      constraints.conflict(
        `&${name}`,
        element,
        { code: 'anchor', detail: name },
        isAlias ? 'alias' : undefined,
      )
    if (hasFixedText(entry, source)) constraints.pin(element, { code: 'block-scalar' })
    const above = triviaBefore(source, entry.range[0]).comments.at(-1)
    const isDirectlyAbove = above?.loc.end.line === entry.loc.start.line - 1
    if (
      isDirectlyAbove &&
      isOutdentedText(above, entry, source) &&
      !hasWholeLines(entry.parent, source)
    )
      constraints.pin(element, { code: 'syntax' })
    // A comma right after `a:` or a tag would become a part of it.
    if (!isBlock && /(?::|[\s,[{]!\S*)$/.test(textOf(entry, source).slice(-100)))
      constraints.pin(element, { code: 'syntax' })
  }
}

/** An entry can take the place of a comment only in its own column, and not behind a tab. */
function isAligned({ range: [start] }: Span, entry: Span, { text }: Source): boolean {
  const column = columnAt(start, text)
  return (
    column === columnAt(entry.range[0], text) && !text.slice(start - column, start).includes('\t')
  )
}

/** Whether each entry starts a line. In an item of a sequence, the first place is behind the dash. */
const hasWholeLines = perKey(({ entries, isBlock }: DataCollection, source) => {
  const [start] = entries[0]!.range
  return (
    isBlock && startsLine(source, start) && !followsDash(source, triviaBefore(source, start).start)
  )
})

const COMMENTED_OUT = /^\s*(?:-|[a-z][\w.-]*:)(?:\s|$)/

/** Words that stand further left than the entry below them, mostly in column one. */
function isOutdentedText(comment: Comment, entry: Span, { text }: Source): boolean {
  const [start] = comment.range
  const column = columnAt(start, text)
  return (
    column < columnAt(entry.range[0], text) &&
    /^ *$/.test(text.slice(start - column, start)) &&
    !COMMENTED_OUT.test(comment.value)
  )
}

function canMove(comment: Comment, entry: DataEntry, source: Source): boolean {
  if (isAligned(comment, entry, source)) return true
  // One that a tool reads stays, and keeps its entry in place.
  if (isForNextLine(comment) || markerIn(comment)) return false
  return isOutdentedText(comment, entry, source) && hasWholeLines(entry.parent, source)
}

export const yamlSyntax: ListSyntax<DataEntry> = {
  commentStays: (comment, { entry, list: { source } }) =>
    source.language.tree === 'yaml' && !canMove(comment, entry, source),
  endsInText: (entry, source) => blockScalarsIn(entry, source).length > 0,
  movesWholeLines: ({ parent }, source) => hasWholeLines(parent, source),
  // Between brackets, a new line would need indentation.
  yieldsGap: (left, right, source) =>
    source.language.tree === 'yaml' &&
    (hasFixedText(left, source) || !(left.parent.isBlock || startsLine(source, right.range[0]))),
}
