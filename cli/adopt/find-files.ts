import { isUtf8 } from 'node:buffer'
import { subscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'

import type { UnsortedList } from '../../utils/base/channels.ts'
import type { Linter } from '../linters/linter.ts'
import type { Choice } from './source-file.ts'

import { UNSORTED_LISTS_CHANNEL } from '../../utils/base/channels.ts'
import { append } from '../../utils/base/collections.ts'
import { compareUnits } from '../../utils/base/compare-units.ts'
import { fixFully } from '../linters/eslint.ts'
import { shownPath } from '../project.ts'
import { lintAndListen, sortingEslint } from '../sorting-rules.ts'
import { NOTE, SourceFile } from './source-file.ts'

/** The files that the fix would change. */
export async function findFiles(paths: string[]): Promise<SourceFile[]> {
  const lists = new Map<string, Omit<Choice, 'file'>[]>()
  const ruleIds = new Set<null | string>()
  const results = await lintAndListen<UnsortedList>(paths, UNSORTED_LISTS_CHANNEL, list =>
    append(lists, list.filename, { insertions: list.keepWith(NOTE), ruleId: list.ruleId }),
  )
  // Only this plugin's rules publish lists. A fix may give one more of them something to do.
  subscribe(UNSORTED_LISTS_CHANNEL, list => ruleIds.add((list as UnsortedList).ruleId))
  const eslint = await sortingEslint(({ ruleId }) => ruleIds.has(ruleId))
  const linter: Linter = { fix: (text, file) => fixFully(text, file, eslint) }

  const files = new Map<string, SourceFile>()
  for (const { filePath, source } of results.toSorted((left, right) =>
    compareUnits(left.filePath, right.filePath),
  )) {
    if (!lists.has(filePath) || source === undefined) continue
    const bytes = fs.readFileSync(filePath)
    // Links lead to one file, which is sorted once.
    const { dev, ino } = fs.statSync(filePath, { bigint: true })
    if (!isUtf8(bytes)) console.error(`${shownPath(filePath)} is passed over: it is not in UTF-8.`)
    else if (!files.has(`${dev} ${ino}`))
      files.set(
        `${dev} ${ino}`,
        new SourceFile(filePath, source.replace(/^\uFEFF/, ''), lists.get(filePath)!, linter),
      )
  }
  return [...files.values()]
}
