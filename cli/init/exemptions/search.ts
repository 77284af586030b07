// Looks for exemptions in plain text, which is quick. It takes a comment in a string for one too.

import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'

import { attempt } from '../../../utils/base/attempt.ts'
import { isDataFile, isSourceFile } from '../../files.ts'
import { CommentReader } from './comments.ts'

const WORDS = String.raw`\s*(?:(?:es|ox)lint-disable|(?:biome|prettier|sort-imports)-ignore)`
const COMMENT = new RegExp(String.raw`(?://|#)(?=${WORDS}).*|/\*(?=${WORDS})[^]*?\*/`, 'g')

/** The files that seem to have exemptions, with their number. */
export function searchExemptions(files: string[], replacedRuleIds: string[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const file of files.filter(each => isSourceFile(each) || isDataFile(each))) {
    const bytes = attempt(() => fs.readFileSync(file))
    if (!bytes || !isUtf8(bytes)) continue
    const text = bytes.toString()
    const reader = new CommentReader(text, replacedRuleIds)
    for (const { 0: comment, index } of text.matchAll(COMMENT))
      reader.read(index, index + comment.length)
    if (reader.exemptions.size > 0) counts.set(file, reader.exemptions.size)
  }
  return counts
}
