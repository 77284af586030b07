// What happens inside an ESLint run: time in the rules, fixes and memory.

import { THEIRS } from './cache.js'
import { eslint, heapByRound, loadMs, medians } from './measure.js'
import { printFigures, printHead, printRow, UNITS } from './table.js'

/** @import { Job } from './measure.js' */
/** @import { Summary } from './summary.js' */

/**
 * @param {Record<'sorted' | 'unsorted', [ours: Job, theirs: Job]>} samples
 * @param {Summary[]} fixes Of our `--fix` and of theirs.
 */
export function printRules(samples, fixes) {
  printHead('Inside an ESLint run', 'This plugin', THEIRS, 'Ratio')
  for (const [state, jobs] of Object.entries(samples)) {
    const times = medians(3, jobs, job => eslint(job, '--stats').rulesMs)
    printFigures(`Time inside the rules, ${state}`, 'milliseconds', times)
    // `--stats` takes memory of its own.
    const runs = jobs.map(job => eslint(job))
    printFigures(`Peak memory, ${state}`, 'megabytes', pick(runs, 'peakBytes'))
    printFigures(`Reports, ${state}`, 'count', pick(runs, 'reports'))
  }
  printFigures('Passes of `--fix`, mean of the changed files', 'count', pick(fixes, 'meanPasses'))
  printFigures('Passes of `--fix`, most for one file', 'count', pick(fixes, 'mostPasses'))
  printFigures('Reports left after `--fix`', 'count', pick(fixes, 'reports'))
  const broken = fixes.map(fix => fix.broken.length)
  printFigures('Files that no longer parse after `--fix`', 'count', broken)
  const loads = medians(3, samples.unsorted, loadMs)
  printFigures('Time to load, after ESLint and the parser', 'milliseconds', loads)

  const heaps = heapByRound(samples.unsorted[0]).map(UNITS.megabytes)
  printRow('Heap after GC, the files once', String(heaps[0]), '', '')
  printRow('Heap after GC, the files four times over', String(heaps[3]), '', '')
}

/**
 * @param {Summary[]} runs
 * @param {Exclude<keyof Summary, 'broken'>} key
 */
function pick(runs, key) {
  return runs.map(run => run[key])
}
