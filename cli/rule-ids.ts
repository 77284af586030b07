// A rule's id is its name, after the prefix that the user gave its plugin.

import { name as PACKAGE } from '../package.json' with { type: 'json' }

export type Plugins = Record<string, Plugin | undefined>

interface Plugin {
  meta?: { name?: string }
  rules?: Record<string, undefined | { meta?: { docs?: { url?: string } } }>
}

export function ruleNameOf(id: string): string {
  return id.slice(id.lastIndexOf('/') + 1)
}

/** ESLint's own rules have none. */
export function pluginOf(plugins: Plugins, id: string): Plugin | undefined {
  const slash = id.lastIndexOf('/')
  return slash === -1 ? undefined : plugins[id.slice(0, slash)]
}

export function isOwnRule(plugins: Plugins, id: string): boolean {
  return pluginOf(plugins, id)?.meta?.name === PACKAGE
}
