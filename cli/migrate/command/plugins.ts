// A flat config may register a plugin under any name.

import { name as PACKAGE } from '../../../package.json' with { type: 'json' }
import { load } from '../../project.ts'
import { tools } from '../tools/index.ts'

export type Plugins = Record<string, Plugin | undefined>

interface Plugin {
  meta?: { name?: string }
  rules?: Record<string, undefined | { meta?: { docs?: { url?: string } } }>
}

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
  const slash = id.lastIndexOf('/')
  const plugin = slash === -1 ? undefined : plugins[id.slice(0, slash)]
  const name = id.slice(slash + 1)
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

export function isOwnRule(plugins: Plugins, id: string): boolean {
  return plugins[id.slice(0, id.lastIndexOf('/'))]?.meta?.name === PACKAGE
}
