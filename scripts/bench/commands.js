// What a user waits for: whole commands, from start to exit.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

import { entryOf, requireTool, THEIRS } from './cache.js'
import { LINTERS, medians, script } from './measure.js'
import { printFigures, printHead } from './table.js'

/** @import { Linter } from 'eslint' */

const PLUGINS = /** @type {const} */ (['ours', 'theirs', 'idle'])
const ONE_FILE =
  "import fs from 'node:fs'\nimport path from 'node:path'\n\nexport default { fs, path }\n"

/**
 * @param {string} scratch It has the sample in the folders `published` and `sorted`.
 * @param {string} config
 */
export function printCommands(scratch, config) {
  for (const plugin of PLUGINS) writeConfigs(scratch, plugin, config, plugin)
  writeConfigs(scratch, 'ours', 'recommended', 'recommended')
  fs.writeFileSync(path.join(scratch, 'one.js'), ONE_FILE)

  printHead(
    'Whole commands',
    'This plugin',
    THEIRS,
    'Ratio',
    'Idle plugin',
    'This plugin, `recommended`',
  )
  for (const [label, linter, ending, target, rounds] of /** @type {const} */ ([
    ['ESLint, one file', 'eslint', '.mjs', 'one.js', 9],
    ['ESLint, the sorted sample', 'eslint', '-typescript.mjs', 'sorted', 5],
    ['ESLint, the unsorted sample', 'eslint', '-typescript.mjs', 'published', 5],
    ['oxlint, one file', 'oxlint', '.json', 'one.js', 9],
    ['oxlint, the sorted sample', 'oxlint', '.json', 'sorted', 5],
    ['oxlint, the unsorted sample', 'oxlint', '.json', 'published', 5],
  ])) {
    const times = medians(rounds, [...PLUGINS, 'recommended'], name =>
      wallMs(scratch, [LINTERS[linter], '--config', name + ending, target]),
    )
    printFigures(label, 'seconds', times)
  }
}

/**
 * @param {string} cwd
 * @param {string[]} args
 */
export function wallMs(cwd, args) {
  const start = performance.now()
  const run = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
  // Both linters give 1 for reports, and oxlint also for a configuration that does not load.
  const hasLinted = run.status === 0 || /\d+ problems?|Found \d+ warning/.test(run.stdout)
  if (!hasLinted) throw new Error(`node ${args.join(' ')}\n${run.stdout}${run.stderr}`)
  return performance.now() - start
}

/**
 * @param {string} folder
 * @param {(typeof PLUGINS)[number]} plugin
 * @param {string} config
 * @param {string} name How the names of the files start.
 */
function writeConfigs(folder, plugin, config, name) {
  const specifier = plugin === 'idle' ? script('idle.js') : entryOf(plugin)
  const rules = plugin === 'idle' ? { 'perfectionist/idle': 'error' } : rulesOf(specifier, config)
  const jsPlugins = [{ name: 'perfectionist', specifier }]
  const oxlint = { categories: { correctness: 'off' }, jsPlugins, plugins: [], rules }
  const files = {
    '-typescript.mjs': `
      import parser from ${urlOf(requireTool.resolve('@typescript-eslint/parser'))}
      import config from './${name}.mjs'
      export default [...config, { files: ['**/*.{js,jsx,ts,tsx}'], languageOptions: { parser } }]`,
    '.json': JSON.stringify(oxlint),
    '.mjs': `
      import perfectionist from ${urlOf(specifier)}
      export default [{ plugins: { perfectionist }, rules: ${JSON.stringify(rules)} }]`,
  }
  for (const [ending, text] of Object.entries(files)) {
    fs.writeFileSync(path.join(folder, name + ending), text)
  }
}

/**
 * @param {string} entry
 * @param {string} config
 */
function rulesOf(entry, config) {
  /** @type {unknown} */
  const plugin = requireTool(entry)
  return /** @type {{ configs: Record<string, Linter.Config> }} */ (plugin).configs[config]?.rules
}

/** @param {string} file */
function urlOf(file) {
  return JSON.stringify(pathToFileURL(file))
}
