import type { Declarations } from './options/option.ts'
import type { Schema } from './options/schema.ts'
import type { Configuration } from './plan.ts'
import type { RuleDefinition, Sorter } from './rule-definition.ts'
import type { Node } from './source/ast.ts'
import type { RuleContext } from './source/source.ts'

import { declareOptions, schemaOf } from './declare-options.ts'
import { ConfigError } from './options/config-error.ts'
import { defaultsOf } from './options/option.ts'
import { configure } from './plan.ts'
import { messagesFor } from './report/messages.ts'
import { RuleRun } from './rule-run.ts'
import { memoize } from './source/memoize.ts'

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

/** Bounds the memory of a process whose configuration keeps changing. */
const MOST_CACHED_CONFIGURATIONS = 100

const optionsKeyOf = memoize((entry: object) => JSON.stringify(entry))
const settingsKeyOf = memoize(
  (settings: Record<string, unknown>) => JSON.stringify(settings['perfectionist']) ?? '',
)

/** Turns the declaration of a rule into an ESLint rule. */
export function defineSortRule<Own extends Declarations = Record<never, never>>(
  definition: RuleDefinition<Own>,
): SortRule {
  const rule = definition as unknown as RuleDefinition
  const declared = declareOptions(rule)
  const configurations = new Map<string, Configuration>()
  // Lists are found on the way out, when ESLint has matched the selectors of the options.
  const finders = Object.entries(rule.lists).map(([type, find]) => ({
    event: `${type}:exit`,
    find: find as (node: Node, sorter: Sorter<unknown>) => void,
  }))

  function configurationOf({ options, settings }: RuleContext): Configuration {
    const key = `${settingsKeyOf(settings)} ${options.map(optionsKeyOf).join()}`
    let configuration = configurations.get(key)
    if (!configuration) {
      configuration = configure(rule, declared, options, settings['perfectionist'])
      if (configurations.size >= MOST_CACHED_CONFIGURATIONS) configurations.clear()
      configurations.set(key, configuration)
    }
    return configuration
  }

  function create(context: RuleContext): Listeners {
    const configuration = namingRule(context, configurationOf, context)
    const run = new RuleRun(context, configuration)
    const listeners: Listeners = {}
    for (const selector of configuration.selectors) listeners[selector] = run.noteMatches(selector)
    for (const { event, find } of finders) {
      const findIn = (node: Node): void => find((run.node = node), run)
      listeners[event] = node => namingRule(context, findIn, node)
    }
    const end = `${run.source.code.ast.type}:exit`
    const findInRoot = listeners[end]
    listeners[end] = root => {
      findInRoot?.(root)
      run.report(context, rule.messageIds)
    }
    return listeners
  }

  return {
    name: rule.name,
    create,
    defaultOptions: [defaultsOf(declared.options)],
    meta: {
      docs: {
        description: rule.description,
        recommended: !rule.isOptIn,
        url: docsUrlOf(rule.name),
      },
      fixable: 'code',
      messages: messagesFor(rule.messageIds),
      schema: schemaOf(rule, declared),
      type: 'suggestion',
    },
  }
}

/** This file is one folder below the package root, both as source and as built. */
function docsUrlOf(name: string): string {
  const base = import.meta.url
  return new URL(`../docs/rules/${name}.md`, base).href
}

/** Calls `work`, and puts the name of the rule into any error about the configuration. */
function namingRule<Input, Output>(
  context: RuleContext,
  work: (input: Input) => Output,
  input: Input,
): Output {
  try {
    return work(input)
  } catch (error) {
    if (error instanceof ConfigError)
      error.message = `In the configuration of ${context.id}, ${error.message}`
    throw error
  }
}
