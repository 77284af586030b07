// Turns the comments with which other tools exempt a list into `@keep-order`.

import fs from 'node:fs'
import path from 'node:path'

import type { Outline } from '../../linters/listen.ts'

import { append } from '../../../utils/base/collections.ts'
import { isFile } from '../../../utils/base/files.ts'
import { projectFiles } from '../../files.ts'
import { inStyleOf } from '../../write-file.ts'
import { withMarkers } from './edits.ts'
import { outlinesByEslint, outlinesByOxlint } from './outlines.ts'
import { searchExemptions } from './search.ts'

interface Carried {
  /** The number of comments. */
  count: number
  /** The new text of each file that changes, by its absolute path. */
  texts: Map<string, string>
}

/** The paths are files or folders, and none stands for the working directory. Nothing is written. */
export async function carryExemptions(
  { linter, paths }: { linter: 'eslint' | 'oxlint'; paths: string[] },
  replacedRuleIds: string[],
): Promise<Carried> {
  const all = (paths.length > 0 ? paths : ['.'])
    .map(each => path.resolve(each))
    .flatMap(place => (isFile(place) ? place : projectFiles(place, Infinity)))
  const files = [...searchExemptions([...new Set(all)], replacedRuleIds).keys()]
  const carried: Carried = { count: 0, texts: new Map() }
  if (files.length === 0) return carried

  const byFile = new Map<string, Outline[]>()
  for (const outline of await (linter === 'eslint' ? outlinesByEslint : outlinesByOxlint)(files))
    append(byFile, outline.filename, outline)
  for (const [file, outlines] of byFile) {
    const original = fs.readFileSync(file, 'utf8')
    const { count, text } = withMarkers(original.replace(/^\uFEFF/, ''), outlines, replacedRuleIds)
    carried.count += count
    if (count > 0) carried.texts.set(file, inStyleOf(original, text))
  }
  return carried
}
