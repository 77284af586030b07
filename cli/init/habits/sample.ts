import { createHash } from 'node:crypto'
import fs from 'node:fs'

import { attempt } from '../../../utils/base/attempt.ts'
import { shownPath } from '../../project.ts'

const MOST_FILES = 300
const MOST_BYTES = 3_000_000

/** A longer file is mostly generated, and would outweigh the others. */
const MOST_BYTES_IN_FILE = 300_000

/** Files from all over the project, and the same ones each time. */
export function sampleOf(files: string[]): string[] {
  const shuffled = files
    .map(shownPath)
    .map(file => ({ file, rank: createHash('sha256').update(file).digest().readUInt32BE() }))
    .sort((left, right) => left.rank - right.rank)
  const sample: string[] = []
  let bytes = 0
  for (const { file } of shuffled) {
    if (sample.length === MOST_FILES || bytes >= MOST_BYTES) break
    const size = attempt(() => fs.statSync(file).size) ?? Infinity
    if (size > MOST_BYTES_IN_FILE) continue
    sample.push(file)
    bytes += size
  }
  return sample
}
