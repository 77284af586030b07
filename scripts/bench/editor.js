// Lints files of the generated project in the current folder as an editor would, and prints figures.

import fs from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'

import { requireTool } from './cache.js'
import config from './config.js'

const PAUSE_MS = 2000
const FILES_IN_ROUND = 200

/** @type {unknown} */
const eslint = requireTool('eslint')
const linter = new /** @type {typeof import('eslint')} */ (eslint).Linter()

function liveHeap() {
  if (!globalThis.gc) throw new Error('Start Node with --expose-gc.')
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** @param {number} index */
const fileAt = index => `src/part${Math.floor(index / 20)}/file${index}.ts`

/** @param {string} file */
function lintMs(file, name = file) {
  const start = performance.now()
  const messages = linter.verify(fs.readFileSync(file, 'utf8'), config, name)
  // A list that stays in doubt would flatter the figures.
  const isReported = messages.some(({ ruleId }) => ruleId === 'perfectionist/sort-objects')
  if (isReported === (file === 'sorted.ts')) throw new Error(`${file} got the wrong reports.`)
  return performance.now() - start
}

/** @param {number} round */
function meanMs(round) {
  let total = 0
  for (let index = 0; index < FILES_IN_ROUND; index++)
    total += lintMs(fileAt(round * FILES_IN_ROUND + index))
  return total / FILES_IN_ROUND
}

/** @param {number} round */
async function changeMs(round) {
  fs.appendFileSync(fileAt(round), '\n')
  fs.writeFileSync(`src/new${round}.ts`, `import './new${round - 1}'\n`)
  fs.rmSync(`src/new${round - 1}.ts`, { force: true })
  await pause(PAUSE_MS)
  return lintMs(fileAt(0))
}

// A text with no file on disk has no project, so this warms up all but the work on other files.
lintMs(fileAt(0), 'unsaved.ts')
const sortedMs = lintMs('sorted.ts')
const before = liveHeap()
const firstMs = lintMs(fileAt(0))
const addedBytes = liveHeap() - before
const laterMs = meanMs(0)
await pause(PAUSE_MS)
const unchangedMs = lintMs(fileAt(0))

const rounds = []
for (let round = 1; round <= 10; round++) {
  const ms = await changeMs(round)
  meanMs(round % 3)
  rounds.push({ bytes: liveHeap(), ms })
}

console.log(
  JSON.stringify({
    addedBytes,
    changedMs: rounds.map(({ ms }) => ms).sort((a, b) => a - b)[5],
    earlyBytes: rounds[2]?.bytes,
    firstMs,
    lateBytes: rounds[9]?.bytes,
    laterMs,
    peakBytes: process.resourceUsage().maxRSS * 1024,
    sortedMs,
    unchangedMs,
  }),
)
