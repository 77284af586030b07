// A flat config may register a plugin under any name.

import type { Plugins } from '../../rule-ids.ts'

import { name as PACKAGE } from '../../../package.json' with { type: 'json' }
import { load } from '../../project.ts'
import { pluginOf, ruleNameOf } from '../../rule-ids.ts'
import { tools } from '../tools/index.ts'

export const PREFIX = 'perfectionist'
export const SPARE_PREFIX = 'perfectionist-x'

const SCOPED_PACKAGES = new Map([
  ['@eslint/json', 'json'],
  ['@typescript-eslint/eslint-plugin', '@typescript-eslint'],
])
const KNOWN_PREFIXES = new Set(tools.flatMap(({ ids }) => ids.map(id => id.split('/')[0])))

function usualPrefixOf(packageName = ''): string | undefined {
  const prefix = SCOPED_PACKAGES.get(packageName) ?? /^eslint-plugin-(.+)/.exec(packageName)?.[1]
  return KNOWN_PREFIXES.has(prefix) ? prefix : undefined
}

/** The id of a rule under the usual prefix of its plugin, where the plugin tells which it is. */
export function knownIdIn(plugins: Plugins, id: string): string {
  const plugin = pluginOf(plugins, id)
  const name = ruleNameOf(id)
  // A plugin without a name still has it in the address of its documentation.
  const clues = [plugin?.meta?.name, ...(plugin?.rules?.[name]?.meta?.docs?.url?.split('/') ?? [])]
  const prefix = clues.map(usualPrefixOf).find(Boolean)
  return prefix ? `${prefix}/${name}` : id
}

/** The package may be installed under the name of the plugin that it replaces. */
export function installedName(): string {
  const alias = 'eslint-plugin-perfectionist'
  return load<{ name: string }>(`${alias}/package.json`)?.name === PACKAGE ? alias : PACKAGE
}

/** The name under which this plugin is registered, or else one that is free. */
export function prefixIn(configured: Plugins[]): string {
  const all = configured.flatMap(plugins => Object.entries(plugins))
  const [own] = all.find(([, plugin]) => plugin?.meta?.name === PACKAGE) ?? []
  // ESLint refuses two plugins under one name.
  return own ?? (all.some(([prefix]) => prefix === PREFIX) ? SPARE_PREFIX : PREFIX)
}
