// What it costs to look at the other files, in generated projects of two sizes.

import fs from 'node:fs'
import path from 'node:path'

import { editorFigures } from './measure.js'
import { printHead, printRow, UNITS } from './table.js'

const SIZES = [2000, 20_000]
const FILES_IN_FOLDER = 20

/** @type {[label: string, figure: string, unit: keyof typeof UNITS][]} */
const ROWS = [
  ['A sorted file', 'sortedMs', 'milliseconds'],
  ['The first unsorted export', 'firstMs', 'milliseconds'],
  ['A later one, mean of 200', 'laterMs', 'milliseconds'],
  ['One after a pause, if no file has changed', 'unchangedMs', 'milliseconds'],
  ['One after a pause, if a file has changed', 'changedMs', 'milliseconds'],
  ['Heap that the first one adds', 'addedBytes', 'megabytes'],
  ['Heap after 3 rounds of changes', 'earlyBytes', 'megabytes'],
  ['Heap after 10 rounds of changes', 'lateBytes', 'megabytes'],
  ['Peak memory', 'peakBytes', 'megabytes'],
]

/** @param {number} index */
const nameOf = index => `part${Math.floor(index / FILES_IN_FOLDER)}/file${index}`

/**
 * It exports an unsorted object, and reads those of four other files.
 * @param {number} index
 * @param {number} size
 */
function textOf(index, size) {
  const others = [1, 2, 37, 501].map(step => (index + step) % size)
  const lines = [
    "import { useMemo } from 'react'",
    ...others.map(
      (other, at) => `import { table${other} } from '${at % 2 ? '@' : '..'}/${nameOf(other)}'`,
    ),
    `export const table${index} = { wide: 1, deep: 2 }`,
    ...others.map(
      other => `
/** The width of table ${other}, as a multiple of a unit that the caller chooses. */
export function useWidth${other}(unit: number, margin: number): number {
  const width = useMemo(() => table${other}.wide * unit, [unit])
  if (width < margin) throw new RangeError('The margin is wider than the table.')
  return width - margin
}`,
    ),
  ]
  return `${lines.join('\n')}\n`
}

/**
 * @param {string} folder
 * @param {number} size
 */
function generate(folder, size) {
  const files = {
    '.gitignore': 'dist/\n*.log\n',
    'package.json': '{ "private": true, "dependencies": { "react": "19" } }',
    'sorted.ts': 'export const table = { deep: 2, wide: 1 }\n',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
  for (let index = 0; index < size; index++) {
    const file = path.join(folder, `src/${nameOf(index)}.ts`)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, textOf(index, size))
  }
}

/**
 * @param {string} scratch
 * @param {string} config
 */
export function printProjects(scratch, config) {
  const columns = SIZES.map(size => {
    const folder = fs.mkdtempSync(path.join(scratch, 'project-'))
    generate(folder, size)
    return editorFigures({ config, folder, plugin: 'ours' })
  })
  printHead('Large projects', ...SIZES.map(size => `${UNITS.count(size)} files`))
  for (const [label, figure, unit] of ROWS)
    printRow(label, ...columns.map(figures => UNITS[unit](Number(figures[figure]))))
}
