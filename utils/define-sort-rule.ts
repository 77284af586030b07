import type { Declarations } from './options/option.ts'
import type { Schema } from './options/schema.ts'
import type { Configuration } from './plan.ts'
import type { RuleDefinition, Sorter } from './rule-definition.ts'
import type { Node } from './source/ast.ts'
import type { RuleContext } from './source/source.ts'

import { declareOptions, schemaOf } from './declare-options.ts'
import { cacheByContent } from './options/cache.ts'
import { ConfigError } from './options/config-error.ts'
import { defaultsOf } from './options/option.ts'
import { configure } from './plan.ts'
import { messagesFor } from './report/messages.ts'
import { RuleRun } from './rule-run.ts'
import { lazy } from './source/memoize.ts'

type Listeners = Record<string, (node: Node) => void>

export interface SortRule {
  create(context: RuleContext): Listeners
  defaultOptions: [Record<string, unknown>]
  meta: {
    docs: { description: string; recommended: boolean; url: string }
    fixable: 'code'
    messages: Record<string, string>
    schema: Schema
    type: 'suggestion'
  }
  name: string
}

/** This file is one folder below the package root, both as source and as built. */
const DOCS_URL = import.meta.url.replace(/[^/]+\/[^/]+$/, 'docs/rules/')

/** Turns the declaration of a rule into an ESLint rule. */
export function defineSortRule<Own extends Declarations = Record<never, never>>(
  definition: RuleDefinition<Own>,
): SortRule {
  const rule = definition as unknown as RuleDefinition
  const declared = lazy(() => declareOptions(rule))
  const schema = lazy(() => schemaOf(rule, declared()))
  const defaults = lazy((): SortRule['defaultOptions'] => [defaultsOf(declared().options)])
  const configurationOf = cacheByContent((options, settings) =>
    configure(rule, declared(), options, settings),
  )
  // Lists are found on the way out, when ESLint has matched the selectors of the options.
  const finders = Object.entries(rule.lists).map(([type, find]) => ({
    event: `${type}:exit`,
    find: find as (node: Node, sorter: Sorter<unknown>) => void,
  }))

  const end = 'Document' in rule.lists ? 'Document:exit' : 'Program:exit'

  function create(context: RuleContext): Listeners {
    let configuration: Configuration
    try {
      configuration = configurationOf(context.options, context.settings['perfectionist'])
    } catch (error) {
      throw withRuleName(error, context)
    }
    // In most files, most rules meet nothing.
    let run: RuleRun | undefined
    const listeners: Listeners = {}
    for (const selector of configuration.selectors) {
      listeners[selector] = node =>
        (run ??= new RuleRun(context, configuration)).noteMatch(selector, node)
    }
    listeners[end] = () => run?.report(rule.messageIds)
    for (const { event, find } of finders) {
      listeners[event] = node => {
        run ??= new RuleRun(context, configuration)
        try {
          find((run.node = node), run)
        } catch (error) {
          throw withRuleName(error, context)
        }
        if (event === end) run.report(rule.messageIds)
      }
    }
    return listeners
  }

  return {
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
      messages: messagesFor(rule.messageIds),
      get schema() {
        return schema()
      },
      type: 'suggestion',
    },
  }
}

function withRuleName(error: unknown, { id }: RuleContext): unknown {
  if (error instanceof ConfigError)
    error.message = `In the configuration of ${id}, ${error.message}`
  return error
}
