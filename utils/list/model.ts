// The data that flows through the pipeline. Types only, so every stage may import it.

import type { Graph } from '../base/graph.ts'
import type { SharedOptions } from '../options/shared.ts'
import type { Spacing } from '../options/shared/spacing.ts'
import type { Comment, Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

/** One run of things that a rule sorts. */
export interface List<Entry extends Span = Span, Options = unknown> {
  /** The node that `useConfigurationIf` is asked about. */
  container: Node
  /** The entries that can move, in written order. */
  elements: Element<Entry, Options>[]
  /** All that the rule passed, walls included. */
  entries: readonly (null | Span)[]
  file: RuleFile
  kind: ListKind<Entry, Options>
  options: Options & SharedOptions
  /** The order that counts as written: the elements, unless a further pass is being foreseen. */
  order: Element[]
  source: Source
}

/** What one rule knows about one file. */
export interface RuleFile {
  isDisabled: (span: Span) => boolean
  /** Whether a node matches a selector from the options. */
  matches(selector: string, node: Span): boolean
  ruleId: string
}

export interface Element<Entry extends Span = Span, Options = unknown> {
  entry: Entry
  /** The sort key of the fallback, once asked for. */
  fallbackKey: unknown
  group: Group
  /** Its written position among the elements. */
  index: number
  /** It keeps its index while the others are sorted around it. */
  isPinned: boolean
  /** The sort key, once asked for. */
  key: unknown
  list: List<Entry, Options>
  /** The element whose name and size count: an overload's implementation, or else itself. */
  model: Element<Entry, Options>
  name: string
  /** Shared by the members of an overload set. */
  overloads: object | undefined
  partition: number
  /** Ranks above the group. */
  tier: number
}

export type Comparator = (left: Element, right: Element) => number

/** One name in `groups`, with all that it inherits. */
export interface Group {
  commentAbove: string | undefined
  compare: Comparator
  /** `false` for an `unknown` that `groups` does not list. */
  isListed: boolean
  isPinned: boolean
  name: string
  newlinesAroundMultiline: Spacing | undefined
  newlinesInside: Spacing
  rank: number
  sortBy: string | undefined
  /** Its position inside an array of names. */
  subrank: number
}

/** The blank lines that two neighbours need between them. */
export type SpacingRule = (left: Element, right: Element) => Spacing

export interface Ranks {
  groupOf(element: Element): Group
  listed: Group[]
  /** The rule's own comparison and spacing, for elements that fit no listed group. */
  unlisted: Group
}

/** One options object of one rule, compiled. */
export interface Plan {
  checksComments: boolean
  options: SharedOptions
  ranks: Ranks
  /** Whether the options turn the rule off for a list. */
  skips: ((list: List) => boolean) | undefined
  sortsSpreads: boolean
  spacingOf: SpacingRule | undefined
  /** Ranks elements above their groups. */
  tierOf: ((element: Element) => number) | undefined
}

/** What the order of a list may not change. */
export interface Constraints {
  /**
   * Elements that claim one subject keep their order, unless they claim it on the same side.
   * A claim without a side shares with nobody.
   */
  claim(subject: unknown, element: Element, side?: string): void

  /** No element crosses the gap before this one. */
  fenceBefore(element: Element): void
  /** Nothing moves. */
  freeze(): void
  /** The element stays directly before the next one. */
  glueToNext(element: Element): void
  keep(earlier: Element, later: Element): void
  pin(element: Element): void
  /**
   * Whether the rule's own dependencies ask to move `later` before `earlier`. If so, the two keep
   * their order only where that move turns out to be impossible.
   */
  waive(earlier: Element, later: Element): boolean
}

export interface Target {
  /** For each element, the first one before it that depends on it. */
  dependents: Map<Element, Element> | undefined
  /** The order that the fix writes. */
  fixed: Element[]
  /** By index, where the fix puts each element. */
  fixedPositions: number[]
  /** The positions that reports go by: disabled elements are sorted like any other. */
  judgedPositions: number[]
}

export type ProblemKind =
  | 'dependencyOrder'
  | 'duplicate'
  | 'extraSpacing'
  | 'groupOrder'
  | 'inlineType'
  | 'missedComment'
  | 'missedSpacing'
  | 'order'
  | 'separateType'

export interface Problem {
  at: Span
  data: Record<string, string>
  kind: ProblemKind
}

/** What follows an entry in its new place. */
export interface Follower {
  /** Whether the entry moved, and this is on its last line. */
  isOnSameLine: boolean
  /** The first few characters. */
  text: string
}

/** How to read one kind of list. Only what the options call for is asked. */
export interface ListKind<Entry extends Span = Span, Options = unknown> {
  // What an element is

  decoratorNamesOf?(entry: Entry, list: List<Entry, Options>): string[]
  /** Whether `allNamesMatchPattern` looks at it. By default, all but spreads. */
  hasName?(entry: Entry): boolean
  modifiersOf?(entry: Entry, list: List<Entry, Options>): readonly string[]
  nameOf(entry: Entry, list: List<Entry, Options>): string
  /** The name that custom groups see, where that is another one. */
  patternNameOf?(entry: Entry): string
  /** Highest priority first. */
  selectorsOf?(entry: Entry, list: List<Entry, Options>): readonly string[]
  valueTextOf?(entry: Entry, list: List<Entry, Options>): string | undefined

  // How it compares

  /** Under `sortBy: 'value'`, an element without a value keeps its place in its group. */
  holdsValueless?: boolean
  /** It goes last, whatever the options say: the `default` of a switch. */
  isCatchAll?(entry: Entry): boolean
  /** Compared in place of the name and the size. */
  numberOf?(entry: Entry, list: List<Entry, Options>): number | undefined
  sizeOf?(entry: Entry, list: List<Entry, Options>): number
  /** Compared in place of the name. */
  sortTextOf?(entry: Entry, list: List<Entry, Options>, sortBy?: string): string | undefined
  tierOf?(entry: Entry): number

  // Where it may go

  constrain?(list: List<Entry, Options>, constraints: Constraints): void
  dependenciesOf?(list: List<Entry, Options>): Graph | undefined
  /** Which of these does not apply. */
  ignores?: 'fallbackSort' | 'groups'
  /** It keeps its index, and nothing crosses it. */
  isHeld?(entry: Entry, list: List<Entry, Options>): boolean
  isLeftAlone?(list: List<Entry, Options>): boolean
  /** Whether the comparison looks at `list.order` or contradicts itself, so one sort may not do. */
  isRestless?(list: List<Entry, Options>): boolean
  /** It is no element, and splits the list. Spreads and `null` always are. */
  isWall?(entry: Entry, list: List<Entry, Options>): boolean
  /** Entries with one key form an overload set. */
  overloadOf?(
    entry: Entry,
    list: List<Entry, Options>,
  ): undefined | { hasBody: boolean; key: string }
  /** Elements that fit no listed group are pinned. */
  pinsUnlisted?: boolean
  startsPartition?(entry: Entry, list: List<Entry, Options>): boolean
  /** With these, the written order is accepted too. They never move anything. */
  toleratedDependenciesOf?(list: List<Entry, Options>): Graph | undefined

  // How it is reported and fixed

  /** Whether a comment above an element stays behind. */
  commentStays?(comment: Comment, element: Element<Entry, Options>): boolean
  fixesEachPartition?: boolean
  /** The entries are parts of one token, so they have no comments or parentheses. */
  isInsideToken?: boolean
  needsSemicolon?(part: Span, follower: Follower): boolean
  /** Is told the order that the fix writes. */
  onFix?(order: readonly Element[]): void
  /** The nodes of an entry that spans several. They move together, each into a slot. */
  partsOf?(entry: Entry): readonly Span[]
  /** Replaces the usual reports about neighbours. */
  problemsOf?(list: List<Entry, Options>, target: Target): Problem[]
  /** Whether the blank lines between two written neighbours are left to another rule. */
  yieldsGap?(left: Entry, right: Entry): boolean
}
