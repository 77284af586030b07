// The ESLint configuration that measures `sort-data`, or the language plugins' own `sort-keys`.

import { entryOf, requireTool } from './cache.js'

const THEIR_ORDER = { ignoreCase: false, type: 'code-unit' }

const isOurs = process.env['BENCH_PLUGIN'] === 'ours'

export default [
  ['json', 'jsonc', 'jsonc/x'],
  ['yaml', 'yml', 'yml/yaml'],
].map(([ending, name = '', language]) => ({
  files: [`*.${ending}`],
  language,
  plugins: { [name]: load(`eslint-plugin-${name}`), perfectionist: load(entryOf('ours')) },
  rules: isOurs
    ? { 'perfectionist/sort-data': ['error', THEIR_ORDER] }
    : { [`${name}/sort-keys`]: 'error' },
}))

/** @param {string} specifier */
function load(specifier) {
  /** @type {unknown} */
  const loaded = requireTool(specifier)
  return /** @type {{ default: unknown }} */ (loaded).default
}
