// Each figure comes from a process of its own, so that no plugin warms up the engine for another.

import { spawnSync } from 'node:child_process'
import path from 'node:path'

import { CACHE } from './cache.js'

/** @import { Summary } from './summary.js' */
/** @typedef {{ config?: string, folder: string, plugin: 'ours' | 'theirs' }} Job */

export const LINTERS = {
  eslint: path.join(CACHE, 'node_modules/eslint/bin/eslint.js'),
  oxlint: path.join(CACHE, 'node_modules/oxlint/bin/oxlint'),
}

/** @param {string} name */
export const script = name => path.join(import.meta.dirname, name)

/**
 * The sides take turns, so that a busy moment of the machine hits them all.
 * @template Side
 * @param {number} rounds
 * @param {readonly Side[]} sides
 * @param {(side: Side) => number} measure
 */
export function medians(rounds, sides, measure) {
  const figures = Array.from({ length: rounds }, () => sides.map(measure))
  return sides.map((_, side) => {
    const sorted = figures.map(round => Number(round[side])).sort((a, b) => a - b)
    return Number(sorted[Math.floor(rounds / 2)])
  })
}

/**
 * @param {Job} job
 * @param {string[]} flags
 */
export function eslint(job, ...flags) {
  return lint(job, 'config.js', flags)
}

/** @param {Job} job */
export function dataRuleMs(job) {
  return lint(job, 'data-config.js', ['--stats']).rulesMs
}

/** @param {Job} job */
export function loadMs(job) {
  return Number(node(job, [script('load.js')]))
}

/** @param {Job} job */
export function heapByRound(job) {
  return /** @type {number[]} */ (node(job, ['--expose-gc', script('heap.js')]))
}

/** @param {Job} job */
export function editorFigures(job) {
  return /** @type {Record<string, number>} */ (node(job, ['--expose-gc', script('editor.js')]))
}

/**
 * @param {Job} job
 * @param {string} config
 * @param {string[]} flags
 */
function lint(job, config, flags) {
  const files = ['--config', script(config), '--format', script('summary.js'), '.']
  return /** @type {Summary} */ (node(job, [LINTERS.eslint, ...flags, ...files]))
}

/**
 * @param {Job} job
 * @param {string[]} args
 * @returns {unknown} The JSON that the process printed.
 */
function node({ config, folder, plugin }, args) {
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, BENCH_CONFIG: config, BENCH_PLUGIN: plugin, TIMING: undefined },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  // The status does not tell: ESLint gives 1 for any report.
  if (!stdout) throw new Error(`This failed: node ${args.join(' ')}`)
  return JSON.parse(stdout)
}
