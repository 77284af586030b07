import fs from 'node:fs'
import path from 'node:path'

import { placeInProjectOf } from '../../utils/project/find-project.ts'
import { lint } from './lint.ts'

export const TABLE = 'export const table = { wide: 1, deep: 2 }\n'

/** A module that observes the order of `TABLE`. */
export const listing = specifier =>
  `import { table } from '${specifier}'\nconsole.log(Object.keys(table).join())\n`

/** Whether ESLint leaves the unsorted object in a file on disk alone. */
export function stays(folder, file, cwd = folder) {
  const filename = path.join(folder, file)
  const messages = lint(fs.readFileSync(filename, 'utf8'), {
    cwd,
    filename,
    rules: { 'sort-objects': [] },
  })
  if (messages.some(({ fatal }) => fatal)) throw new Error(`${file} does not parse.`)
  return messages.length === 0
}

/** The project that a newly linted file gets. */
export function projectOf(folder, file, cwd = folder) {
  return placeInProjectOf({ cwd, facts: [], filename: path.join(folder, file) })?.project
}
