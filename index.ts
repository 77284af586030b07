import { name as packageName, version } from './package.json' with { type: 'json' }
import { RECOMMENDED_OPTIONS, RECOMMENDED_SETTINGS } from './recommended.ts'
import { rules } from './rules/index.ts'

interface Config {
  name?: string
  plugins: object
  rules: Record<string, ['error', Record<string, unknown>]>
  settings?: { perfectionist: Record<string, unknown> }
}

const ORDERS = { alphabetical: 'asc', custom: 'asc', 'line-length': 'desc', natural: 'asc' }

const configs: Record<string, Config> = {}

const meta = { name: packageName, namespace: 'perfectionist', version }

const plugin = { configs, meta, rules }

// `require()` gives this object, with or without `.default`: ESLint refuses two under one name.
Object.defineProperty(plugin, 'default', { value: plugin })

function addConfig(
  name: string,
  optionsByRule: Record<string, Record<string, unknown>>,
  settings?: Record<string, unknown>,
): void {
  // Each form gets its own objects, so that a user who edits one changes no other.
  const content = (): Pick<Config, 'rules' | 'settings'> => ({
    rules: Object.fromEntries(
      Object.entries(optionsByRule).map(([rule, options]) => [
        `perfectionist/${rule}`,
        ['error', { ...options }],
      ]),
    ),
    ...(settings && { settings: { perfectionist: { ...settings } } }),
  })
  configs[name] = {
    name: `perfectionist/${name}`,
    plugins: { perfectionist: plugin },
    ...content(),
  }
  configs[`${name}-legacy`] = { plugins: ['perfectionist'], ...content() }
}

addConfig('recommended', RECOMMENDED_OPTIONS, RECOMMENDED_SETTINGS)

const usualRules = Object.values(rules).filter(rule => rule.meta.docs.recommended)
for (const [type, order] of Object.entries(ORDERS))
  addConfig(
    `recommended-${type}`,
    Object.fromEntries(usualRules.map(({ name }) => [name, { order, type }])),
  )

export { configs, meta, plugin as 'module.exports', rules }
export default plugin
