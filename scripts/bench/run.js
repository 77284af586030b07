// `npm run bench [-- --step N --config NAME]`: this plugin beside eslint-plugin-perfectionist.

import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'

import { copySample, CORPUS, fillCache, TOOLS } from './cache.js'
import { eslint, heapByRound, loadMs } from './measure.js'

/** @import { Job } from './measure.js' */

const CONFIGS = ['recommended-alphabetical', 'recommended-line-length', 'recommended-natural']
const THEIRS = `eslint-plugin-perfectionist ${TOOLS['eslint-plugin-perfectionist']}`

/** @satisfies {Record<string, (value: number) => string>} */
const UNITS = {
  count: value => value.toLocaleString('en', { maximumFractionDigits: 2 }),
  megabytes: bytes => `${(bytes / 1e6).toFixed(1)} MB`,
  milliseconds: ms => `${Math.round(ms).toLocaleString('en')} ms`,
  seconds: ms => `${(ms / 1000).toFixed(1)} s`,
}

function readOptions() {
  const { config, step } = parseArgs({
    options: {
      config: { default: 'recommended-natural', type: 'string' },
      step: { default: '12', type: 'string' },
    },
  }).values
  if (!CONFIGS.includes(config)) throw new Error(`--config takes one of ${CONFIGS.join(', ')}.`)
  if (!/^[1-9]\d*$/.test(step)) throw new Error('--step takes a whole number, 1 or more.')
  return { config, step: Number(step) }
}

/** @param {string[]} cells */
function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

/**
 * @template {string} Key
 * @param {string} label
 * @param {Record<Key, number>[]} runs Ours, theirs, and the one with no rule if there is one.
 * @param {Key} key
 * @param {keyof typeof UNITS} unit
 */
function printFigure(label, runs, key, unit) {
  const [ours = 0, theirs = 0, base] = runs.map(run => run[key])
  const format = UNITS[unit]
  const ratio = unit === 'count' ? '' : `${(theirs / ours).toFixed(1)}×`
  printRow(label, format(ours), format(theirs), ratio, base === undefined ? '' : format(base))
}

/**
 * @param {string} config
 * @param {number} step
 * @param {{ bytes: number, files: number }} sample
 */
function printMethod(config, step, { bytes, files }) {
  const packages = Object.entries(CORPUS).map(entry => entry.join(' '))
  const machine = `${os.cpus()[0]?.model ?? os.arch()}, ${os.availableParallelism()} cores`
  console.log(
    `\`npm run bench -- --config ${config} --step ${step}\` on ${machine}, ${os.type()},`,
    `Node ${process.versions.node}, ESLint ${TOOLS.eslint}.`,
    `The sample is ${files} files (${UNITS.megabytes(bytes)}) from ${packages.join(', ')}.`,
    `Unsorted is the code as published, and sorted is that code as ${THEIRS} fixes it.\n`,
  )
}

/**
 * @param {string} state
 * @param {Job[]} jobs Ours and theirs.
 * @param {Job} base
 */
function printLinting(state, jobs, base) {
  // `--stats` slows a run down, so whole runs are timed without it.
  const timed = jobs.map(job => eslint(job, '--stats'))
  const whole = [...jobs, base].map(job => eslint(job))
  printFigure(`Time inside the rules, ${state}`, timed, 'rulesMs', 'milliseconds')
  printFigure(`Whole \`eslint\` run, ${state}`, whole, 'wallMs', 'seconds')
  printFigure(`Peak memory, ${state}`, whole, 'peakBytes', 'megabytes')
  printFigure(`Reports, ${state}`, timed, 'reports', 'count')
}

/** @param {string} scratch */
function bench(scratch) {
  const { config, step } = readOptions()
  /** @type {(plugin: Job['plugin'], copy: string) => Job} */
  const job = (plugin, copy) => ({ config, folder: path.join(scratch, copy), plugin })
  /** @param {string} copy */
  const both = copy => [job('ours', copy), job('theirs', copy)]

  fillCache()
  printMethod(config, step, copySample(step, path.join(scratch, 'published')))
  printRow('', 'This plugin', THEIRS, 'Ratio', 'No rule on')
  printRow('---', '--:', '--:', '--:', '--:')

  const fixes = [job('ours', 'fixed-by-ours'), job('theirs', 'sorted')].map(fix => {
    copySample(step, fix.folder)
    return eslint(fix, '--fix', '--stats')
  })
  // A file that no longer parses would flatter the figures for sorted code.
  for (const { broken } of fixes) for (const file of broken) fs.rmSync(file)
  printLinting('sorted', both('sorted'), job('none', 'sorted'))
  printLinting('unsorted', both('published'), job('none', 'published'))
  printFigure('Passes of `--fix`, mean of the changed files', fixes, 'meanPasses', 'count')
  printFigure('Passes of `--fix`, most for one file', fixes, 'mostPasses', 'count')
  printFigure('Reports left after `--fix`', fixes, 'reports', 'count')
  printRow(
    'Files that no longer parse after `--fix`',
    ...fixes.map(({ broken }) => String(broken.length)),
    '',
    '',
  )

  const loads = both('published').map(load => ({ ms: loadMs(load) }))
  printFigure('Time to load, after ESLint and the parser', loads, 'ms', 'milliseconds')

  const heaps = heapByRound(job('ours', 'published')).map(UNITS.megabytes)
  printRow('Heap after GC, the files once', String(heaps[0]), '', '', '')
  printRow('Heap after GC, the files four times over', String(heaps[3]), '', '', '')
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-bench-')))
try {
  bench(scratch)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
} finally {
  fs.rmSync(scratch, { force: true, recursive: true })
}
