import type { Finding } from '../list/check-list.ts'
import type { Edit } from '../list/fix/edits.ts'
import type { ListKind, SortRequest } from '../list/list-kind.ts'
import type { Element, List, Problem, RuleFile } from '../list/model.ts'
import type { Section } from '../list/order/sections.ts'
import type { SharedOptions } from '../options/shared/index.ts'
import type { Configuration, OptionsEntry } from '../plan/configure.ts'
import type { RuleDefinition, Sorter } from '../plan/rule-definition.ts'
import type { Node, Span } from '../source/ast.ts'
import type { Directive } from '../source/directives.ts'
import type { RuleContext, Source } from '../source/source.ts'
import type { Unsorted } from './keep-list.ts'

import { lazy } from '../base/memoize.ts'
import { checkList } from '../list/check-list.ts'
import { renderNested } from '../list/fix/nesting.ts'
import { exemptionOf, markedNodeOf } from '../list/markers.ts'
import { positionsOfSections } from '../list/order/sections.ts'
import { directivesOf, disabledBy } from '../source/directives.ts'
import { sourceOf } from '../source/source.ts'
import { suggestionsFor } from './keep-list.ts'
import { isOxlint, namingRule } from './linter.ts'
import { explainerFor, publishFound, publishList, publishUnsorted } from './publish.ts'
import { underlineOf } from './underline.ts'

/** More copies of one fix would make a long list cost its length squared. */
const MOST_REPORTS_WITH_FIX = 50

const ORDER_PROBLEMS = ['dependencyOrder', 'groupOrder', 'order']

const NO_REQUEST: SortRequest = {}

export type Matches = Map<string, Set<Span>>

/** One rule at work on one file. */
export class RuleRun implements Sorter<unknown> {
  readonly explain: RuleFile['explain']
  readonly source: Source

  readonly #configuration: Configuration
  readonly #context: RuleContext
  readonly #findings: Finding[] = []
  #isDisabled: ((span: Span) => boolean) | undefined
  readonly #matches: Matches | undefined
  #node!: Node
  readonly #rule: RuleDefinition
  /** The list of each finding that has an edit. */
  readonly #unsorted = new Map<Finding, Unsorted>()

  constructor(
    rule: RuleDefinition,
    configuration: Configuration,
    context: RuleContext,
    matches: Matches | undefined,
  ) {
    this.#configuration = configuration
    this.#context = context
    this.#matches = matches
    this.#rule = rule
    this.explain = explainerFor(context)
    this.source = sourceOf(context)
  }

  get options(): SharedOptions {
    return this.#configuration.entries[0]!.plan().options
  }

  get ruleId(): string {
    return this.#context.id
  }

  /** Inner nodes go first, so that outer lists can reuse what is known about them. */
  check(nodes: Node[]): void {
    const finders = this.#rule.lists as Record<
      string,
      (node: Node, sorter: Sorter<unknown>) => void
    >
    try {
      for (let node; (node = nodes.pop());) finders[node.type]!((this.#node = node), this)
    } catch (error) {
      throw namingRule(error, this.#context)
    }
    if (this.#findings.length > 0) this.#report()
  }

  report = (problems: Problem[], edit: Edit | undefined): void => {
    if (problems.length === 0 || exemptionOf(this.#node, this.options, this.source)) return
    const finding = { edit, fix: undefined, problems }
    this.#findings.push(finding)
    const spans = problems.map(({ at }) => at).sort((left, right) => left.range[0] - right.range[0])
    if (!edit) return
    const unsorted = { node: this.#node, spans }
    this.#unsorted.set(finding, unsorted)
    publishUnsorted(this.#context, unsorted)
  }

  sort = <Entry extends Span>(
    entries: readonly (null | Span)[],
    kind: ListKind<Entry>,
    request: SortRequest<Entry> = NO_REQUEST,
  ): boolean => {
    if (entries.length < 2 && !this.#configuration.checksComments) return false
    for (const { conditions, options, plan: planOf } of this.#configuration.entries) {
      const list = this.#listOf(entries, kind, options, request)
      const { elements } = list
      if (conditions.length > 0 && !allHold(conditions, list)) continue
      publishFound(this.#context, list)
      const plan = planOf()
      list.options = plan.options
      let unsorted: undefined | Unsorted
      for (const finding of checkList(list, plan)) {
        if (finding.edit) {
          unsorted ??= {
            node: markedNodeOf(list),
            spans: [elements[0]!.entry, elements.at(-1)!.entry],
          }
          this.#unsorted.set(finding, unsorted)
        }
        if (request.defersFix) finding.edit = undefined
        this.#findings.push(finding)
      }
      publishList(elements, !!unsorted)
      if (unsorted) publishUnsorted(this.#context, unsorted)
      return !!unsorted
    }
    return false
  }

  isDisabled = (span: Span): boolean => {
    const directives = directivesOf(this.source)
    return directives.length > 0 && (this.#isDisabled ??= disabledBy(directives, this.ruleId))(span)
  }

  matches(selector: string, node: Span): boolean {
    return this.#matches?.get(selector)?.has(node) ?? false
  }

  positionsOfSections(sections: Section[], kind: ListKind): number[] {
    const plan = this.#configuration.entries[0]!.plan()
    const entries = sections.flatMap(section => section.entries)
    return positionsOfSections(this.#listOf(entries, kind, plan.options), plan, sections)
  }

  #listOf(
    entries: List['entries'],
    kind: ListKind,
    options: SharedOptions,
    request = NO_REQUEST,
  ): List {
    const elements: Element[] = []
    return {
      container: request.container ?? this.#node,
      elements,
      entries,
      file: this,
      ignores: request.ignores,
      kind,
      options,
      order: elements,
      request,
      source: this.source,
    }
  }

  #report(): void {
    const context = this.#context
    const findings = this.#findings.reverse()
    renderNested(findings, this.source.text)
    const isObeyed = lazy(() => disabledBy(directivesObeyedIn(context), this.ruleId))
    for (const finding of findings) {
      const { fix: found, problems } = finding
      const unsorted = this.#unsorted.get(finding)
      let suggestions: ReturnType<typeof suggestionsFor> | undefined
      const fix = found && (() => ({ range: [found.start, found.end] as const, text: found.text }))
      let copies = 0
      for (const { at, data, kind } of problems) {
        // A report on a disabled element is only there to keep its directive in use.
        const isDisabled = this.isDisabled(at)
        if (isDisabled && !isObeyed()(at)) continue
        const isEarly = !isDisabled && copies++ < MOST_REPORTS_WITH_FIX
        const suggests = isEarly && !!unsorted && ORDER_PROBLEMS.includes(kind)
        context.report({
          data,
          fix: (isEarly && fix) || null,
          loc: underlineOf(at, this.source),
          messageId: this.#rule.messageIds[kind]!,
          suggest: suggests ? (suggestions ??= suggestionsFor(unsorted, context)) : null,
        })
      }
    }
  }
}

function allHold(conditions: OptionsEntry['conditions'], list: List): boolean {
  return conditions.every(holds => holds(list))
}

/** ESLint does not know `oxlint-disable`, and would show the reports that it is meant to hide. */
function directivesObeyedIn(context: RuleContext): Directive[] {
  return directivesOf(sourceOf(context)).filter(
    ({ isForOxlint }) => !isForOxlint || isOxlint(context),
  )
}
