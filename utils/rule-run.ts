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
  readonly ruleId: string
  readonly source: Source

  readonly #configuration: Configuration
  readonly #findings: Finding[] = []
  #isDisabledLine: ((line: number) => boolean) | null | undefined
  #matches: Map<string, Set<Span>> | undefined

  constructor(context: RuleContext, configuration: Configuration) {
    this.#configuration = configuration
    this.ruleId = context.id
    this.source = sourceOf(context)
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
      if (!conditions.every(holds => holds(list))) continue
      const plan = planOf()
      list.options = plan.options
      const findings = checkList(list, plan)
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

  /** A listener that notes the nodes which ESLint finds for a selector. */
  noteMatches(selector: string): (node: Node) => void {
    const nodes = new Set<Span>()
    this.#matches ??= new Map()
    this.#matches.set(selector, nodes)
    return node => nodes.add(node)
  }

  report(context: RuleContext, messageIds: MessageIds): void {
    if (this.#findings.length === 0) return
    const fixes = renderNested(
      this.#findings.map(({ repair }) => repair).filter(repair => !!repair),
      this.source.text,
    )
    for (const { problems, repair } of this.#findings) {
      const found = repair && fixes.get(repair)
      let copies = 0
      for (const { at, data, kind } of problems) {
        const carriesFix = found && !this.isDisabled(at) && copies++ < MOST_REPORTS_WITH_FIX
        const fix = carriesFix
          ? () => ({ range: [found.start, found.end] as const, text: found.text })
          : null
        context.report({ data, fix, loc: at.loc, messageId: messageIds[kind]! })
      }
    }
  }
}
