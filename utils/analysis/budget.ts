import type { Source } from '../source/source.ts'

import { perFile } from '../source/source.ts'

/** Looking at an item and passing it over costs this part of a step. */
export const PASSING_OVER = 1 / 16

const bracketsIn = perFile(({ text }) => 1 + countOf('[', text) + countOf('{', text))

function countOf(character: string, text: string): number {
  let count = 0
  for (let at = -1; (at = text.indexOf(character, at + 1)) >= 0;) count++
  return count
}

/** Equal shares, so that the result for one list does not depend on which others are sorted. */
export function shareOf(
  { fewest, file, most }: { fewest: number; file: number; most: number },
  source: Source,
): number {
  return Math.max(fewest, Math.min(most, file / bracketsIn(source)))
}
