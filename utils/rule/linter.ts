// Where oxlint differs from ESLint.

import type { RuleContext } from '../source/source.ts'

import { withRuleName } from '../options/config-error.ts'

export function isOxlint(context: RuleContext): boolean {
  const { parser } = (context.languageOptions ?? {}) as { parser?: { name?: string } }
  return parser?.name === 'oxlint'
}

/** ESLint names the rule that has thrown, and oxlint does not. */
export function namingRule(error: unknown, context: RuleContext): unknown {
  return isOxlint(context) ? withRuleName(error, context.id) : error
}
