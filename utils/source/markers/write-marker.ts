// The comments that would keep a list in its order. `adopt` and a suggestion write them.

import type { Insertion } from '../../base/channels.ts'
import type { Ast, Node, Span } from '../ast.ts'
import type { DataCollection } from '../data/model.ts'
import type { Source } from '../source.ts'

import { startOf } from '../ast.ts'
import { isForNextLine } from '../comment-roles.ts'
import { isDataNode } from '../data/data-file.ts'
import { codeRangeOf, outermostStart, slotOf } from '../slots.ts'
import { indentOf, lineBreakOf } from '../source.ts'
import { commentsBetween, skipWhitespaceBack, startsLine, triviaBefore } from '../trivia.ts'
import { markedListOf } from './marked-list.ts'
import { keepingDataComments } from './write-data-marker.ts'

/** `list` is the node that the list is known by, and `entries` run from its first to its last. */
export function keepingComments(
  list: Node,
  entries: readonly Span[],
  ruleId: string,
  note: string,
  source: Source,
): Insertion[] {
  const known: Span = list
  if (isDataNode(known)) return keepingDataComments(known as DataCollection, ruleId, note, source)
  const marker = `@keep-order${note && `: ${note}`}`
  const rule = `${ruleId}${note && ` -- ${note}`}`
  const type: string = list.type
  if (type === 'Program' || type === 'SvelteScriptElement')
    return [aboveModule(outermostStart(entries[0]!, source), marker, source)]
  const node = nodeToMark(list, source)
  if (node) return [before(node, marker, source)]
  // The entries of a regular expression lie inside one token.
  const [start, end] =
    'regex' in list
      ? list.range
      : [outermostStart(entries[0]!, source), codeRangeOf(entries.at(-1)!, source).end]
  // An `eslint-enable` in the list may end the region early, so it opens again after each.
  const enables = commentsBetween(source, start, end).filter(
    comment => comment.type === 'Block' && /^\s*eslint-enable\b/.test(comment.value),
  )
  return [
    ...[start, ...enables.map(({ range }) => range[1])].map(offset =>
      inline(offset, `eslint-disable ${rule}`, source),
    ),
    { offset: end, text: ` /* eslint-enable ${rule} */` },
  ]
}

/** Right after a division sign, `/*` would start a line comment. */
function inline(offset: number, words: string, { text }: Source): Insertion {
  return { offset, text: `${text[offset - 1] === '/' ? ' ' : ''}/* ${words} */ ` }
}

/** Below a licence or a pragma, which some tools look for at the very top. */
function aboveModule(inside: number, marker: string, source: Source): Insertion {
  const { body } = source.code.ast
  const script = body.find(
    node => (node.type as string) === 'SvelteScriptElement' && node.range[1] > inside,
  )
  const statements = script ? (script as Node as Ast.Program).body : body
  const first = statements.find(node => !('directive' in node && node.directive))!
  const lineBreak = lineBreakOf(source)
  const { start } = slotOf(first, source, () => false)
  const newLine = lineBreak + indentOf(first, source)
  return {
    offset: start,
    text: `${start === 0 || startsLine(source, start) ? '' : newLine}// ${marker}${lineBreak}${newLine}`,
  }
}

const IN_MARKUP = /^(?:Astro|JSX(?!Element)|Svelte)/
/** Svelte reads the patterns of its blocks itself, and allows no comment before them. */
const TAKES_NO_COMMENT = /^Svelte(?:Await\w*Block|ConstTag|EachBlock)$/

/** The nearest node that starts a line and passes a marker on to the list, or else the nearest that does. */
function nodeToMark(list: Node, source: Source): Node | undefined {
  let nearest: Node | undefined
  for (let node = list; node.parent; node = node.parent) {
    if (TAKES_NO_COMMENT.test(node.parent.type)) break
    // A marker goes to the outermost node that starts after it.
    const isOutermost =
      !node.parent.parent || startOf(node.parent) < startOf(node) || isTagChild(node)
    if (!isOutermost) continue
    if (IN_MARKUP.test(node.type) || markedListOf(node, source) !== list) break
    // Above several declarators, a marker would hold one of them in place.
    if (node !== list && node.type === 'VariableDeclaration' && node.declarations.length > 1) break
    if (placeForLineAbove(node, source) !== undefined) return node
    nearest ??= node
  }
  return nearest
}

function isTagChild({ parent }: Node): boolean {
  return /^(?:AstroFragment|JSXElement|JSXFragment)$/.test(parent!.type)
}

/** A new line must not part a comment such as `@ts-expect-error` from the line that it is for. */
function placeForLineAbove(node: Node, source: Source): number | undefined {
  const start = startOf(node)
  const place = triviaBefore(source, start).comments.find(isForNextLine)?.range[0] ?? start
  const isAttached = !/\n\s*\n/.test(source.text.slice(place, start))
  return isAttached && [place, start].every(each => each === 0 || startsLine(source, each))
    ? place
    : undefined
}

function before(node: Node, marker: string, source: Source): Insertion {
  const offset = startOf(node)
  const line = source.text.slice(skipWhitespaceBack(source, offset), offset)
  const above = placeForLineAbove(node, source)
  const newLine = above !== undefined ? lineBreakOf(source) + /[ \t]*$/.exec(line)![0] : undefined
  // Among tags, the line above may be a `{/* @ts-expect-error */}` too.
  const followsBraces = source.text[offset - line.length - 1] === '}'
  // Astro passes whitespace on to the page.
  const staysInline = followsBraces || source.filename.endsWith('.astro')
  if (isTagChild(node))
    return { offset, text: `{/* ${marker} */}${(!staysInline && newLine) || ''}` }
  return newLine
    ? { offset: above!, text: `// ${marker}${newLine}` }
    : inline(offset, marker, source)
}
