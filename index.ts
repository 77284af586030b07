import { name as packageName, version } from './package.json' with { type: 'json' }
import { rules } from './rules/index.ts'

type RuleEntries = Record<string, ['error', { order: string; type: string }]>

const ORDERS = { alphabetical: 'asc', custom: 'asc', 'line-length': 'desc', natural: 'asc' }

const configs: Record<string, { name?: string; plugins: object; rules: RuleEntries }> = {}

const meta = { name: packageName, namespace: 'perfectionist', version }

const plugin = { configs, meta, rules }

// `require()` gives this object, with or without `.default`: ESLint refuses two under one name.
Object.defineProperty(plugin, 'default', { value: plugin })

function recommendedRules(type: string, order: string): RuleEntries {
  const recommended = Object.values(rules).filter(rule => rule.meta.docs.recommended)
  return Object.fromEntries(
    recommended.map(({ name }) => [`perfectionist/${name}`, ['error', { order, type }]]),
  )
}

for (const [type, order] of Object.entries(ORDERS)) {
  configs[`recommended-${type}`] = {
    name: `perfectionist/recommended-${type}`,
    plugins: { perfectionist: plugin },
    rules: recommendedRules(type, order),
  }
  configs[`recommended-${type}-legacy`] = {
    plugins: ['perfectionist'],
    rules: recommendedRules(type, order),
  }
}

export { configs, meta, plugin as 'module.exports', rules }
export default plugin
