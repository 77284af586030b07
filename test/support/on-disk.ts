import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'

import { keptDuring } from './channels.ts'
import { fix, lint } from './lint.ts'
import { projectsIn } from './project.ts'

const SCRIPT = /\.[cm]?[jt]sx?$/
const PARTS = /«(.*)»(.*)«(.*)»/s

/** Fixes the scripts of a project in place, in the order of `names`. Gives their texts. */
export function fixOnDisk(cwd, names, setup) {
  const texts = names.map(name => {
    const filename = path.join(cwd, name)
    const { left, output } = fix(fs.readFileSync(filename, 'utf8'), { ...setup, cwd, filename })
    expect(left).toEqual([])
    fs.writeFileSync(filename, output)
    return [name, output]
  })
  return Object.fromEntries(texts)
}

/**
 * Runs rows of `[title, files]` on projects on disk. The fix swaps the two parts of a file that are
 * in `«»`, and changes nothing else.
 */
export function projectTable(rows, setup) {
  const makeProject = projectsIn('table')
  for (const [title, files] of rows) {
    it(title, () => {
      const written = parts =>
        Object.entries(files).map(([name, text]) => [name, text.replace(PARTS, parts)])
      const cwd = makeProject(Object.fromEntries(written('$1$2$3')), [])
      const expected = written('$3$2$1').filter(([name]) => SCRIPT.test(name))
      const names = expected.map(([name]) => name)
      expect(fixOnDisk(cwd, names, setup)).toEqual(Object.fromEntries(expected))
    })
  }
}

/** What `explain` says of one file of a project. */
export function reasonsOnDisk(cwd, name, setup) {
  const filename = path.join(cwd, name)
  const code = fs.readFileSync(filename, 'utf8')
  return keptDuring(() => lint(code, { ...setup, cwd, filename })).flatMap(list => list.reasons)
}
