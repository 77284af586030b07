// A flat config may register a plugin under any name.

export type Plugins = Record<string, Plugin | undefined>

interface Plugin {
  meta?: { name?: string }
  rules?: Record<string, undefined | { meta?: { docs?: { url?: string } } }>
}

export const PACKAGE = 'eslint-plugin-perfectionist-x'

const USUAL_PREFIXES = new Map([
  ['@typescript-eslint/eslint-plugin', '@typescript-eslint'],
  ['eslint-plugin-import', 'import'],
  ['eslint-plugin-import-helpers', 'import-helpers'],
  ['eslint-plugin-import-x', 'import-x'],
  ['eslint-plugin-react', 'react'],
  ['eslint-plugin-simple-import-sort', 'simple-import-sort'],
  ['eslint-plugin-sort', 'sort'],
])

/** The id of a rule under the usual prefix of its plugin, where the plugin tells which it is. */
export function knownIdIn(plugins: Plugins, id: string): string {
  const slash = id.lastIndexOf('/')
  const plugin = slash === -1 ? undefined : plugins[id.slice(0, slash)]
  const name = id.slice(slash + 1)
  // A plugin without a name still has it in the address of its documentation.
  const clues = [plugin?.meta?.name, ...(plugin?.rules?.[name]?.meta?.docs?.url?.split('/') ?? [])]
  const prefix = clues.map(clue => USUAL_PREFIXES.get(clue ?? '')).find(Boolean)
  return prefix ? `${prefix}/${name}` : id
}

/** The name under which this plugin is registered, if it is. */
export function ownPrefixIn(plugins: Plugins): string | undefined {
  return Object.keys(plugins).find(prefix => plugins[prefix]?.meta?.name === PACKAGE)
}
