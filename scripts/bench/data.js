// `sort-data` beside `jsonc/sort-keys` and `yml/sort-keys`, on one long object.

import fs from 'node:fs'
import path from 'node:path'

import { dataRuleMs, medians } from './measure.js'
import { printFigures, printHead, printRow, UNITS } from './table.js'

/** @type {Record<string, (keys: string[]) => string>} */
const FORMATS = {
  JSON: keys => JSON.stringify(Object.fromEntries(keys.map(key => [key, 'text'])), null, 2),
  YAML: keys => keys.map(key => `${key}: text\n`).join(''),
}

/** Steps of a prime that does not divide the count reach every key once, far out of order. */
const STEPS = { sorted: 1, unsorted: 7919 }

const OURS = /** @type {const} */ (['ours'])
const BOTH = /** @type {const} */ (['ours', 'theirs'])

/** @param {string} scratch */
export function printData(scratch) {
  printHead('JSON and YAML', '`sort-data`', '`jsonc/sort-keys`, `yml/sort-keys`', 'Ratio')
  for (const [format, write] of Object.entries(FORMATS)) {
    for (const [state, step] of Object.entries(STEPS)) {
      for (const length of [1000, 10_000]) {
        const keys = Array.from({ length }, (_, index) => `key${1e5 + ((index * step) % length)}`)
        const folder = fs.mkdtempSync(path.join(scratch, 'data-'))
        fs.writeFileSync(path.join(folder, `keys.${format.toLowerCase()}`), write(keys))
        // Their rules would take minutes.
        const isAlone = state === 'unsorted' && length > 1000
        const times = medians(5, isAlone ? OURS : BOTH, plugin => dataRuleMs({ folder, plugin }))
        const label = `${format}, ${length.toLocaleString('en')} keys, ${state}`
        if (isAlone) printRow(label, UNITS.milliseconds(Number(times[0])), '', '')
        else printFigures(label, 'milliseconds', times)
      }
    }
  }
}
