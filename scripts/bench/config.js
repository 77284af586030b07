// The ESLint configuration that measures the rules and the time to load, of one plugin.

import { pathToFileURL } from 'node:url'

import { entryOf, requireTool } from './cache.js'

/** @import { Linter } from 'eslint' */

const { BENCH_CONFIG = '', BENCH_PLUGIN } = process.env

// A real run has these two in memory whatever the plugin, so they are no part of its time to load.
requireTool('eslint')
/** @type {unknown} */
const parser = requireTool('@typescript-eslint/parser')

async function loadPlugin() {
  const url = pathToFileURL(entryOf(BENCH_PLUGIN === 'ours' ? 'ours' : 'theirs'))
  /** @type {unknown} */
  const loaded = await import(url.href)
  const plugin = /** @type {{ default: { configs: Record<string, Linter.Config> } }} */ (loaded)
  const config = plugin.default.configs[BENCH_CONFIG]
  if (!config) throw new Error(`${url.href} has no config ${BENCH_CONFIG}.`)
  return config
}

const start = performance.now()
const pluginConfig = await loadPlugin()
export const loadMs = performance.now() - start

/** @type {Linter.Config[]} */
export default [
  {
    ...pluginConfig,
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { parser },
    // Otherwise `--fix` would delete the directives that are meant for other rules.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  },
]
