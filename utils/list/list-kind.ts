// How a rule describes its lists to the pipeline.

import type { Graph } from '../base/graph.ts'
import type { Comment, Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Element, List, Problem, Target } from './model.ts'
import type { Constraints } from './order/constraints.ts'
import type { Reason } from './reasons.ts'

/** How to read one kind of list. Only what the options call for is asked. */
export interface ListKind<Entry extends Span = Span, Options = unknown> {
  /** Whether `sortKeyOf` gives values in place of names. Messages then say so. */
  comparesValues?(list: List<Entry, Options>): boolean
  /** Says what the order may not change. It is asked only if something would move. */
  constrain?(list: List<Entry, Options>, constraints: Constraints): void
  /** What each element uses. That is moved up before it. */
  dependenciesOf?(list: List<Entry, Options>): Graph | undefined
  modifiersOf?(entry: Entry, list: List<Entry, Options>): readonly string[]
  nameOf(entry: Entry, list: List<Entry, Options>): string
  /** Asked once for each entry. An ordinary one gives `undefined`. */
  placementOf?(entry: Entry, list: List<Entry, Options>): Placement | undefined
  /** Highest priority first. */
  selectorsOf?(entry: Entry, list: List<Entry, Options>): readonly string[]
  /**
   * What is compared in place of the usual name, value or size. `by` is the value of `sortBy`, or
   * a measure such as `'line-length'`, which takes numbers only. Asked by `'value'`, `null` keeps
   * the entry in its place in its group.
   */
  sortKeyOf?(
    entry: Entry,
    list: List<Entry, Options>,
    by: string,
  ): null | number | string | undefined
  syntax?: ListSyntax<Entry>
  valueTextOf?(entry: Entry, list: List<Entry, Options>): string | undefined
}

/** Where an entry may go, whatever its name and group. */
export interface Placement {
  /** Why it stays, and nothing crosses it. */
  barrier?: Reason
  /** It is no element, and splits the list. Spreads and `null` always do. */
  isDivider?: boolean
  /** Entries with one key form an overload set. */
  overload?: { hasBody: boolean; key: string }
  startsPartition?: boolean
  /** Ranks above the group. `'last'` also beats a sequence, as the `default` of a switch does. */
  tier?: 'last' | number
}

/** What a fix has to know about the text around the entries. */
export interface ListSyntax<Entry extends Span = Span> {
  /** Whether a comment above an element stays behind. */
  commentStays?(comment: Comment, element: Element<Entry>): boolean
  /** Whether spaces on a blank line after the entry would become a part of its text. */
  endsInText?(part: Span, source: Source): boolean
  /** Whether the `;` or `,` that ends an entry stays in its place when the entry moves. */
  leavesSeparators?(list: List<Entry>): boolean
  /** Whether the indentation before an entry, or before its first comment, moves with it. */
  movesWholeLines?(entry: Entry, source: Source): boolean
  needsSemicolon?(part: Span, follower: Follower): boolean
  /** What moves of an entry, if that is not one whole node. Each part goes into a slot. */
  partsOf?(entry: Entry, source: Source): readonly Span[]
  /** Whether the blank lines between two written neighbours are left to another rule. */
  yieldsGap?(left: Entry, right: Entry, source: Source): boolean
}

/** What follows an entry in its new place. */
export interface Follower {
  /** Whether the entry moved, and this is on its last line. */
  isOnSameLine: boolean
  /** The first few characters. */
  text: string
}

/** What holds for one list, and not for all of its kind. Most lists need none of it. */
export interface SortRequest<Entry extends Span = Span, Options = unknown> {
  /** By default, the node that the rule was handed. */
  container?: Node
  /** Reports carry no fix, because another has to come first. */
  defersFix?: boolean
  /** No option or release adds a constraint, so what one moves up can be held to sorted order. */
  hasFixedConstraints?: boolean
  /** Which of these options does not apply. */
  ignores?: 'fallbackSort' | 'groups'
  /** The entries are parts of one token, so they have no comments or parentheses. */
  isInsideToken?: boolean
  /** The node that markers know the list by, where that is not its container. */
  markedAs?: Node | undefined
  /** Is told the order that the fix writes. */
  onFix?(order: readonly Element<Entry, Options>[]): void
  /** Replaces the usual reports about neighbours. */
  problemsOf?(list: List<Entry, Options>, target: Target): Problem[]
  /** Why the list is not checked at all, for order or for spacing. */
  skip?: Reason | undefined
}

/** Gives every kind the same keys, because objects of one shape are much faster to read. */
export function defineList<Entry extends Span, Options = unknown>(
  kind: ListKind<Entry, Options>,
): ListKind<Entry, Options> {
  return {
    comparesValues: undefined,
    constrain: undefined,
    dependenciesOf: undefined,
    modifiersOf: undefined,
    placementOf: undefined,
    selectorsOf: undefined,
    sortKeyOf: undefined,
    syntax: undefined,
    valueTextOf: undefined,
    ...kind,
  }
}
