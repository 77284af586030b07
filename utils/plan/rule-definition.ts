import type { Edit } from '../list/fix/edits.ts'
import type { ListKind, SortRequest } from '../list/list-kind.ts'
import type { List, Problem, RuleFile } from '../list/model.ts'
import type { Section } from '../list/order/sections.ts'
import type { Reason } from '../list/reasons.ts'
import type { MessageIds } from '../list/report/messages.ts'
import type { Declarations, ValuesOf } from '../options/option.ts'
import type { SharedOptions } from '../options/shared/index.ts'
import type { Ast, Node, Span, Spread } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { SortType } from './compare/comparator.ts'
import type { Condition } from './conditions.ts'
import type { Filter, Vocabulary } from './filters.ts'

/** What a rule is handed with each node. */
export interface Sorter<Options> extends RuleFile {
  /** The options, for a rule that has no `useConfigurationIf`. */
  readonly options: Options & SharedOptions
  /** By index, where each section of one list belongs, given the constraints on its entries. */
  positionsOfSections(sections: Section[], kind: ListKind): number[]
  /** Reports what the rule has found by itself, with one edit that clears all of it. */
  report: (problems: Problem[], edit: Edit | undefined) => void
  /** Checks one list, and says whether a fix is under way. `null` is a divider. */
  sort: <Entry extends Span>(
    entries: readonly (NoInfer<Entry> | null | Spread)[],
    kind: ListKind<Entry, Options>,
    request?: SortRequest<NoInfer<Entry>, Options>,
  ) => boolean
  source: Source
}

type NodesByType = { [Type in Node['type'] as `${Type}`]: Extract<Node, { type: Type }> } & {
  Document: Node
  SvelteScriptElement: Ast.Program
}

export type ListFinders<Options> = {
  [Type in keyof NodesByType]?: (node: NodesByType[Type], sorter: Sorter<Options>) => void
}

export interface RuleDefinition<Own extends Declarations = Declarations> extends Vocabulary {
  /** Keys of `useConfigurationIf` besides the common ones. `undefined` takes one of those away. */
  conditions?: Record<string, Condition | undefined>
  /** Where the rule's defaults differ from the shared ones. */
  defaults?: Partial<SharedOptions>
  description: string
  /** Filters of custom groups besides the name, the selector and the modifiers. */
  filters?: Partial<Declarations<Filter>>
  /** Each partition gets a fix of its own. */
  fixesEachPartition?: boolean
  /** Whether the shipped configs leave it out. */
  isOptIn?: boolean
  /** Whether the comparison looks at `list.order` or contradicts itself, so one sort may not do. */
  isUnstable?(options: SharedOptions): boolean
  lists: ListFinders<ValuesOf<Own>>
  messageIds: MessageIds
  name: string
  /** Each options object needs one of these, and a list that none picks is left alone. */
  needsOneOf?: ('markedOnly' | 'useConfigurationIf')[]
  options?: Own
  /** Elements that fit no listed group stay in their places. */
  pinsUnlisted?: boolean
  /** Has the last word on the merged options. `given` has no defaults. */
  refine?(options: SharedOptions & ValuesOf<Own>, given: Partial<SharedOptions>): object
  /** Why the rule's own options turn it off for a list, if they do. */
  skips?(this: void, list: List<Span, ValuesOf<Own>>): Reason | undefined
  /** Values of `type` besides the common ones. */
  sortTypes?: Record<string, SortType>
  takesOneOptionsObject?: boolean
  /** The shared options that the rule lacks. */
  without?: readonly (keyof SharedOptions)[]
}
