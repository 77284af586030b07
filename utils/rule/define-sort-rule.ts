import type { Declarations } from '../options/option.ts'
import type { Schema } from '../options/schema.ts'
import type { Configuration } from '../plan/configure.ts'
import type { RuleDefinition } from '../plan/rule-definition.ts'
import type { Node, Span } from '../source/ast.ts'
import type { RuleContext } from '../source/source.ts'
import type { Matches } from './rule-run.ts'

import { lazy } from '../base/memoize.ts'
import { messagesFor } from '../list/report/messages.ts'
import { cacheByContent } from '../options/cache.ts'
import { defaultsOf } from '../options/option.ts'
import { configure } from '../plan/configure.ts'
import { declareOptions, entrySchemasOf, outlineOf } from '../plan/declare-options.ts'
import { readContext } from '../source/source.ts'
import { namingRule } from './linter.ts'
import { publishChecked } from './publish.ts'
import { RuleRun } from './rule-run.ts'

type Listeners = Record<string, (node: Node) => void>

export interface SortRule {
  create(context: RuleContext): Listeners
  defaultOptions: [Record<string, unknown>]
  meta: {
    docs: { description: string; recommended: boolean; url: string }
    fixable: 'code'
    hasSuggestions: true
    messages: Record<string, string>
    schema: Schema
    type: 'suggestion'
  }
  name: string
}

/** The installed manual, from the built plugin or its source. Some editors need an absolute address. */
const DOCS_URL = import.meta.url.replace(/(?:dist|utils\/rule)\/[^/]*$/, 'docs/rules/')

const definitions = new WeakMap<SortRule, RuleDefinition>()

/** The full schemas of a rule's options object, of which `meta.schema` is an outline. */
export function optionSchemasOf(sortRule: SortRule): Schema[] {
  const rule = definitions.get(sortRule)!
  return entrySchemasOf(rule, declareOptions(rule))
}

/** Turns the declaration of a rule into an ESLint rule. */
export function defineSortRule<Own extends Declarations = Record<never, never>>(
  definition: RuleDefinition<Own>,
): SortRule {
  const rule = definition as unknown as RuleDefinition
  const declared = lazy(() => declareOptions(rule))
  const schema = lazy(() => outlineOf(declared()))
  const defaults = lazy((): SortRule['defaultOptions'] => [defaultsOf(declared().options)])
  const configurationOf = cacheByContent((options, settings) =>
    configure(rule, declared(), options, settings),
  )
  const types = Object.keys(rule.lists)
  const ends = 'Document' in rule.lists ? ['Document:exit', 'Program:exit'] : ['Program:exit']

  function configurationIn(context: RuleContext): Configuration {
    try {
      const settings = readContext(context, 'settings')['perfectionist']
      return configurationOf(readContext(context, 'options'), settings)
    } catch (error) {
      throw namingRule(error, context)
    }
  }

  // Nodes are only collected, and checked in one go at the end: that keeps the processor's caches
  // warm.
  function create(context: RuleContext): Listeners {
    const configuration = configurationIn(context)
    publishChecked(context)
    const nodes: Node[] = []
    const collect = (node: Node): void => void nodes.push(node)
    const listeners: Listeners = {}
    const check = (): void => {
      if (nodes.length > 0) new RuleRun(rule, configuration, context, matches).check(nodes)
    }
    for (const end of ends) listeners[end] = check
    for (const type of types) listeners[type] = collect
    const matches = listenFor(configuration.selectors, listeners)
    return listeners
  }

  const sortRule: SortRule = {
    name: rule.name,
    create,
    get defaultOptions() {
      return defaults()
    },
    meta: {
      docs: {
        description: rule.description,
        recommended: !rule.isOptIn,
        url: `${DOCS_URL}${rule.name}.md`,
      },
      fixable: 'code',
      hasSuggestions: true,
      messages: messagesFor(rule.messageIds),
      get schema() {
        return schema()
      },
      type: 'suggestion',
    },
  }
  definitions.set(sortRule, rule)
  return sortRule
}

/** Has ESLint find the nodes for each selector. */
function listenFor(selectors: string[], listeners: Listeners): Matches | undefined {
  if (selectors.length === 0) return undefined
  const matches: Matches = new Map()
  for (const selector of selectors) {
    const nodes = new Set<Span>()
    const other = listeners[selector]
    matches.set(selector, nodes)
    listeners[selector] = node => {
      nodes.add(node)
      other?.(node)
    }
  }
  return matches
}
