// Lints the current folder four times over, and prints the bytes of live heap after each round.
// The `eslint` command would not do: it keeps every result, so it grows with any plugin.

import fs from 'node:fs'

import { requireTool, sourceFilesIn } from './cache.js'
import config from './config.js'

const { gc } = globalThis
if (!gc) throw new Error('Start Node with --expose-gc.')

/** @type {unknown} */
const eslint = requireTool('eslint')
const linter = new /** @type {typeof import('eslint')} */ (eslint).Linter()

const heaps = [1, 2, 3, 4].map(round => {
  for (const file of sourceFilesIn('.')) {
    // A new name and a new text, so that a cache keyed by either would show.
    linter.verify(fs.readFileSync(file, 'utf8') + '\n'.repeat(round), config, `${round}/${file}`)
  }
  gc()
  return process.memoryUsage().heapUsed
})

console.log(JSON.stringify(heaps))
