// Each figure comes from a process of its own, so that no plugin warms up the engine for another.

import { spawnSync } from 'node:child_process'
import path from 'node:path'

import { CACHE } from './cache.js'

/** @import { Summary } from './summary.js' */
/** @typedef {{ config: string, folder: string, plugin: 'none' | 'ours' | 'theirs' }} Job */

const ESLINT = path.join(CACHE, 'node_modules/eslint/bin/eslint.js')

/** @param {string} name */
const script = name => path.join(import.meta.dirname, name)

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

/**
 * @param {Job} job
 * @param {string[]} flags
 */
export function eslint(job, ...flags) {
  const files = ['--config', script('config.js'), '--format', script('summary.js'), '.']
  const start = performance.now()
  const summary = /** @type {Summary} */ (node(job, [ESLINT, ...flags, ...files]))
  return { ...summary, wallMs: performance.now() - start }
}

/**
 * @param {Job} job
 * @returns {number} The median of three.
 */
export function loadMs(job) {
  const times = [1, 2, 3].map(() => Number(node(job, [script('load.js')])))
  return Number(times.sort((a, b) => a - b)[1])
}

/** @param {Job} job */
export function heapByRound(job) {
  return /** @type {number[]} */ (node(job, ['--expose-gc', script('heap.js')]))
}
