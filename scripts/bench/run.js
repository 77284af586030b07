// `npm run bench [-- --step N --config NAME --only PART]`: this plugin beside those it replaces.

import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'

import { copySample, CORPUS, fillCache, THEIRS, TOOLS } from './cache.js'
import { printCommands } from './commands.js'
import { printData } from './data.js'
import { printInit } from './init.js'
import { eslint } from './measure.js'
import { printProjects } from './projects.js'
import { printRules } from './rules.js'
import { UNITS } from './table.js'

/** @import { Job } from './measure.js' */

const CONFIGS = ['recommended-alphabetical', 'recommended-line-length', 'recommended-natural']
const PARTS = ['commands', 'rules', 'data', 'projects', 'init']

function readOptions() {
  const { config, only, step } = parseArgs({
    options: {
      config: { default: 'recommended-natural', type: 'string' },
      only: { type: 'string' },
      step: { default: '12', type: 'string' },
    },
  }).values
  if (!CONFIGS.includes(config)) throw new Error(`--config takes one of ${CONFIGS.join(', ')}.`)
  if (only && !PARTS.includes(only)) throw new Error(`--only takes one of ${PARTS.join(', ')}.`)
  if (!/^[1-9]\d*$/.test(step)) throw new Error('--step takes a whole number, 1 or more.')
  return { config, parts: only ? [only] : PARTS, step: Number(step) }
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
    `Node ${process.versions.node}, ESLint ${TOOLS.eslint}, oxlint ${TOOLS.oxlint}.`,
    `The sample is ${files} files (${UNITS.megabytes(bytes)}) from ${packages.join(', ')}.`,
    `Unsorted is the code as published, and sorted is that code as ${THEIRS} fixes it.`,
  )
}

/** @param {string} scratch */
function bench(scratch) {
  const { config, parts, step } = readOptions()
  /** @type {(plugin: Job['plugin'], copy: string) => Job} */
  const job = (plugin, copy) => ({ config, folder: path.join(scratch, copy), plugin })
  /** @type {(copy: string) => [Job, Job]} */
  const both = copy => [job('ours', copy), job('theirs', copy)]

  fillCache()
  // These parts need no sample.
  if (parts.join() === 'init') return printInit(scratch)
  if (parts.join() === 'projects') return printProjects(scratch, config)
  printMethod(config, step, copySample(step, path.join(scratch, 'published')))
  const fixes = [job('ours', 'fixed-by-ours'), job('theirs', 'sorted')].map(fix => {
    copySample(step, fix.folder)
    return eslint(fix, '--fix', '--stats')
  })
  // A file that no longer parses would flatter the figures for sorted code.
  for (const { broken } of fixes) for (const file of broken) fs.rmSync(file)

  if (parts.includes('commands')) printCommands(scratch, config)
  if (parts.includes('rules')) {
    printRules({ sorted: both('sorted'), unsorted: both('published') }, fixes)
  }
  if (parts.includes('data')) printData(scratch)
  if (parts.includes('projects')) printProjects(scratch, config)
  if (parts.includes('init')) printInit(scratch)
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
