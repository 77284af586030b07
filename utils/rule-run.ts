import type { Finding } from './check-list.ts'
import type { Element, File, List, ListKind } from './model.ts'
import type { SharedOptions } from './options/shared.ts'
import type { Configuration } from './plan.ts'
import type { MessageIds } from './report/messages.ts'
import type { Sorter } from './rule-definition.ts'
import type { Node, Span } from './source/ast.ts'
import type { RuleContext, Source } from './source/source.ts'

import { checkList } from './check-list.ts'
import { renderNested } from './fix/nesting.ts'
import { disabledLines } from './source/directives.ts'
import { sourceOf } from './source/source.ts'

/** More copies of one fix would make a long list cost its length squared. */
const MOST_REPORTS_WITH_FIX = 50

/** One rule at work on one file. Findings wait until the end, when nested fixes can be joined. */
export class RuleRun implements File, Sorter<unknown> {
  /** The node that the rule is being handed. */
  node!: Node

  readonly #configuration: Configuration
  readonly #context: RuleContext
  readonly #findings: Finding[] = []
  #isDisabledLine: ((line: number) => boolean) | null | undefined
  #matches: Map<string, Set<Span>> | undefined
  #source: Source | undefined

  constructor(context: RuleContext, configuration: Configuration) {
    this.#configuration = configuration
    this.#context = context
  }

  get ruleId(): string {
    return this.#context.id
  }

  get source(): Source {
    return (this.#source ??= sourceOf(this.#context))
  }

  get options(): SharedOptions {
    return this.#configuration.candidates[0]!.plan().options
  }

  sort = <Entry extends Span>(
    entries: readonly (null | Span)[],
    kind: ListKind<Entry>,
    about?: { container?: Node; waits?: boolean },
  ): boolean => {
    if (entries.length < 2 && !this.#configuration.checksComments) return false
    for (const { conditions, options, plan: planOf } of this.#configuration.candidates) {
      const container = about?.container ?? this.node
      const elements: Element[] = []
      const list: List = {
        container,
        elements,
        entries,
        file: this,
        kind,
        options,
        order: elements,
        source: this.source,
      }
      if (conditions.length > 0 && !conditions.every(holds => holds(list))) continue
      const plan = planOf()
      list.options = plan.options
      const findings = checkList(list, plan)
      if (findings.length === 0) return false
      for (const finding of findings)
        this.#findings.push(about?.waits ? { ...finding, repair: undefined } : finding)
      return findings.some(({ repair }) => repair)
    }
    return false
  }

  isDisabled(span: Span): boolean {
    if (this.#isDisabledLine === undefined)
      this.#isDisabledLine = disabledLines(this.source, this.ruleId)
    return this.#isDisabledLine?.(span.loc.start.line) ?? false
  }

  matches(selector: string, node: Span): boolean {
    return this.#matches?.get(selector)?.has(node) ?? false
  }

  noteMatch(selector: string, node: Node): void {
    this.#matches ??= new Map()
    this.#matches.set(selector, (this.#matches.get(selector) ?? new Set<Span>()).add(node))
  }

  report(messageIds: MessageIds): void {
    if (this.#findings.length === 0) return
    const fixes = renderNested(
      this.#findings.map(({ repair }) => repair).filter(repair => !!repair),
      this.source.text,
    )
    for (const { problems, repair } of this.#findings) {
      const found = repair && fixes.get(repair)
      const fix = found && (() => ({ range: [found.start, found.end] as const, text: found.text }))
      let copies = 0
      for (const { at, data, kind } of problems) {
        const carriesFix = fix && !this.isDisabled(at) && copies++ < MOST_REPORTS_WITH_FIX
        this.#context.report({
          data,
          fix: carriesFix ? fix : null,
          loc: at.loc,
          messageId: messageIds[kind]!,
        })
      }
    }
  }
}
