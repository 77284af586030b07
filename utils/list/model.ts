// The data that flows through the pipeline for one list.

import type { SharedOptions } from '../options/shared/index.ts'
import type { Spacing } from '../options/shared/spacing.ts'
import type { Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { ListKind, Placement, SortRequest } from './list-kind.ts'
import type { KeptOrder, Reason } from './reasons.ts'

/** One run of things that a rule sorts. */
export interface List<Entry extends Span = Span, Options = unknown> {
  /** The node that `useConfigurationIf` is asked about. */
  container: Node
  /** The entries that can move, in written order. */
  elements: Element<Entry, Options>[]
  /** All that the rule passed, dividers included. */
  entries: readonly (null | Span)[]
  file: RuleFile
  /** The options that do not apply to this list. */
  ignores: SortRequest['ignores']
  kind: ListKind<Entry, Options>
  options: Options & SharedOptions
  /** The order that counts as written. It differs from `elements` while sorting is repeated. */
  order: Element[]
  request: SortRequest<Entry, Options>
  source: Source
}

/** What one rule knows about one file. */
export interface RuleFile {
  /** Takes the reasons why a list stays unsorted. It is there only while someone asks for them. */
  explain: ((at: Span, kept: KeptOrder[]) => void) | undefined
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
  /** The overload whose name and size count for this one. For any other element, itself. */
  implementation: Element<Entry, Options>
  /** Its written position among the elements. */
  index: number
  /** The sort key, once asked for. */
  key: unknown
  list: List<Entry, Options>
  name: string
  /** Shared by the members of an overload set. */
  overloads: object | undefined
  partition: number
  /**
   * A pinned element keeps its index while the others are sorted around it. A soft pin gives way
   * to a dependency that is out of order, and nothing crosses a barrier.
   */
  pin: 'barrier' | 'fixed' | 'soft' | undefined
  placement: Placement | undefined
  /** Ranks above the group. */
  tier: number
}

export interface Comparator {
  (left: Element, right: Element): number
  /** For a message: what decides between the two, unless that is their names. */
  criterionOf?: (left: Element, right: Element) => string | undefined
}

/** One name in `groups`, with all that it inherits. */
export interface Group {
  commentAbove: string | undefined
  compare: Comparator
  /** `false` for an `unknown` that `groups` does not list. */
  isListed: boolean
  isPinned: boolean
  name: string
  newlinesAround: Spacing | undefined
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
  fixesEachPartition: boolean
  /** Whether the comparison looks at `list.order` or contradicts itself, so one sort may not do. */
  isUnstable: boolean
  options: SharedOptions
  /** Elements that fit no listed group are pinned. */
  pinsUnlisted: boolean
  ranks: Ranks
  /** Why the options turn the rule off for a list, if they do. */
  skips: ((list: List) => Reason | undefined) | undefined
  sortsSpreads: boolean
  spacingOf: SpacingRule | undefined
  /** Ranks elements above their groups. */
  tierOf: ((element: Element) => number) | undefined
}

/** The order that a list should have. */
export interface Target {
  /** The elements that stay directly before the next one. */
  adjacent: Element[]
  /** For each element, the first one before it that depends on it. */
  dependents: Map<Element, Element> | undefined
  /** The order that the fix writes. Disabled elements stay in their places. */
  fixOrder: Element[]
  /** By index, where the fix puts each element. */
  fixPositions: number[]
  /** The positions that reports go by: disabled elements are sorted like any other. */
  reportPositions: number[]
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
