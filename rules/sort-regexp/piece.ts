import type { ListKind } from '../../utils/rule/index.ts'
import type { Span } from '../../utils/source/ast.ts'
import type { Overlaps } from './overlaps.ts'
import type { Syntax } from './syntax.ts'

import { defineList } from '../../utils/rule/index.ts'

export interface Options {
  ignoreAlias: boolean
}

/** One literal being sorted. */
export interface Expression extends Syntax {
  /** Analyses the whole literal on first use. `undefined` means that it is too costly. */
  overlaps(): Overlaps | undefined
}

/** A flag, a member of a class or an alternative. */
export interface Piece extends Span {
  expression: Expression
  /** As it reads once the lists inside it are sorted, so that one fix settles every depth. */
  text: string
}

/** What the three kinds of list share. In a literal that is too costly, none of them moves. */
export function pieceKind<Entry extends Piece>(
  kind: Partial<ListKind<Entry, Options>>,
): ListKind<Entry, Options> {
  return defineList({
    ...kind,
    constrain(list, constraints) {
      if (list.elements[0]!.entry.expression.overlaps()) kind.constrain?.(list, constraints)
      else constraints.freeze({ code: 'budget' })
    },
    nameOf: ({ text }) => text,
  })
}
