import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'

import { compareUnits } from '../../utils/base/compare-units.ts'
import { lintProject } from '../linters/index.ts'
import { shownPath } from '../project.ts'
import { SourceFile } from './source-file.ts'

/** The files that the fix would change. */
export async function findFiles(paths: string[]): Promise<SourceFile[]> {
  const { unsorted } = await lintProject(paths, 'unsorted')
  const files = new Map<string, SourceFile>()
  for (const path of [...unsorted.keys()].sort(compareUnits)) {
    const { linter, lists, text } = unsorted.get(path)!
    // Links lead to one file, which is sorted once.
    const { dev, ino } = fs.statSync(path, { bigint: true })
    if (!isUtf8(fs.readFileSync(path)))
      console.error(`${shownPath(path)} is passed over: it is not in UTF-8.`)
    else if (!files.has(`${dev} ${ino}`))
      files.set(`${dev} ${ino}`, new SourceFile(path, text, lists, linter))
  }
  return [...files.values()]
}
