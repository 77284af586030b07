import type { AST } from '@eslint-community/regexpp'

import type { Element } from '../../utils/rule/index.ts'
import type { Piece } from './piece.ts'

import { split } from '../../utils/base/collections.ts'
import { sortPartitions } from '../../utils/rule/index.ts'
import { pieceKind } from './piece.ts'

interface Member extends Piece {
  isFirst: boolean
  parent: AST.CharacterClass
}

/** An end and a start that are read as one. The end may swallow as many members as its `reach`. */
interface Fusion {
  end: RegExp
  reach: number
  start: RegExp
}

const FUSIONS: Fusion[] = [
  { end: /\\\d+$/, reach: 1, start: /^\d/ },
  { end: /\\c$/, reach: 1, start: /^\w/ },
  { end: /\\[ux]$/, reach: 4, start: /^[\da-f]/i },
  { end: /(?:[\uD800-\uDBFF]|\\ud[89ab]..)$/i, reach: 1, start: /^(?:[\uDC00-\uDFFF]|\\ud[c-f])/i },
]

/** Under the `v` flag, a doubled punctuator is an operator or an error. */
const FUSIONS_IN_SETS: Fusion[] = [
  ...FUSIONS,
  ...Array.from('!#$%&*+,.:;<=>?@^`~', mark => ({
    end: new RegExp(`\\${mark}$`),
    reach: 1,
    start: new RegExp(`^\\${mark}`),
  })),
]

/** Digits, upper case, lower case, other characters, class escapes, and a hyphen. */
const KINDS = [/^\d/, /^\p{Lu}/u, /^\p{Ll}/u, /^(?!\\[dsw]|\\p\{|-$)/i, /^\\/, /^-/]

/** The parser cuts a surrogate pair in two without `u`, and `\c` without a letter too. */
export function membersOf({ elements }: AST.CharacterClass): AST.Node[][] {
  return split<AST.Node>(elements, (left, right) => {
    const { raw } = left.type === 'CharacterClassRange' ? left.max : left
    return raw !== '\\' && !(/^[\uD800-\uDBFF]$/.test(raw) && /^[\uDC00-\uDFFF]/.test(right.raw))
  })
}

function fusionsIn({ unicodeSets }: AST.CharacterClass): Fusion[] {
  return unicodeSets ? FUSIONS_IN_SETS : FUSIONS
}

function mayMakeRange(text: string, index: number, texts: string[]): boolean {
  return text.startsWith('-') && index > 0 && (text !== '-' || index < texts.length - 1)
}

/** Whether members in this order are read back as the same members. */
function readsTheSame(texts: string[], parent: AST.CharacterClass): boolean {
  if ((!parent.negate && texts[0]!.startsWith('^')) || texts.some(mayMakeRange)) return false
  return !fusionsIn(parent).some(({ end, start }) =>
    texts.some((text, index) => end.test(text) && start.test(texts[index + 1] ?? '')),
  )
}

/** The indexes of members that, if they stay, let the others take any order. */
function fragileIndexes(texts: string[], parent: AST.CharacterClass): Set<number> {
  const fragile = new Set<number>()
  if (!parent.negate && texts.some(text => text.startsWith('^'))) fragile.add(0)
  for (const [index, text] of texts.entries()) {
    if (text.startsWith('-')) fragile.add(index)
    if (mayMakeRange(text, index, texts)) fragile.add(index - 1).add(index + 1)
  }
  for (const { end, reach, start } of fusionsIn(parent)) {
    const starts = texts.filter(text => start.test(text)).length
    for (const [index, text] of texts.entries()) {
      if (!end.test(text) || starts === Number(start.test(text))) continue
      for (let step = 0; step <= reach; step++) fragile.add(index + step)
    }
  }
  return fragile
}

function textsOf(elements: Element[]): string[] {
  return elements.map(({ name }) => name)
}

export const classMembers = pieceKind<Member>({
  constrain({ elements }, constraints) {
    const { parent } = elements[0]!.entry
    const sorted = sortPartitions(elements)
    const isFinal = sortPartitions(sorted).every((element, index) => element === sorted[index])
    if (isFinal && readsTheSame(textsOf(sorted), parent)) return
    const fragile = fragileIndexes(textsOf(elements), parent)
    for (const element of elements)
      if (fragile.has(element.index)) constraints.pin(element, { code: 'syntax' })
  },
  // A hyphen is plainly no range only at either end.
  placementOf: ({ isFirst, text }) => ({
    tier: isFirst && text.startsWith('-') ? -1 : KINDS.findIndex(kind => kind.test(text)),
  }),
})
