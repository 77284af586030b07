import { name as packageName, version } from './package.json' with { type: 'json' }
import { rules } from './rules/index.ts'

type RuleEntries = Record<string, ['error', { order: string; type: string }]>

const ORDERS = { alphabetical: 'asc', custom: 'asc', 'line-length': 'desc', natural: 'asc' }

const configs: Record<string, { plugins: object; rules: RuleEntries }> = {}

const plugin = { configs, meta: { name: packageName, version }, rules }

function recommendedRules(type: string, order: string): RuleEntries {
  const recommended = Object.values(rules).filter(rule => rule.meta.docs.recommended)
  return Object.fromEntries(
    recommended.map(({ name }) => [`perfectionist/${name}`, ['error', { order, type }]]),
  )
}

for (const [type, order] of Object.entries(ORDERS)) {
  configs[`recommended-${type}`] = {
    plugins: { perfectionist: plugin },
    rules: recommendedRules(type, order),
  }
  configs[`recommended-${type}-legacy`] = {
    plugins: ['perfectionist'],
    rules: recommendedRules(type, order),
  }
}

export { configs, rules }
export default plugin
