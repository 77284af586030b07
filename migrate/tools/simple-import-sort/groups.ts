import type { CustomGroup, GroupEntry } from '../../../utils/options/shared.ts'
import type { Conversion } from '../../tool.ts'

import { compilePattern } from '../../../utils/options/patterns.ts'
import { PINNED_REQUIRES, REQUIRES } from '../../other-code.ts'
import {
  filterFor,
  filtersOf,
  MARK,
  sideEffectHomeIn,
  sideEffectPatternOf,
  TYPE_MARK,
} from './marks.ts'

const NAMES = new Map([
  ['^', 'other'],
  ['^@?\\w', 'package'],
])

/** A word for what a pattern takes, to name its groups by. */
function stemOf(source: string): string {
  const words = source.replace(/\(\?<?!.*?\)|\[.*?\]|\\.|\w\?/g, ' ').match(/[a-z]{2,}/gi)
  if (words) return words.slice(0, 2).join('-')
  if (/^\^(?:\\\.\\\.|\.\.\/)/.test(source)) return 'parent'
  if (/^\^(?:\\\.|\.\/)/.test(source)) return 'relative'
  return NAMES.get(source) ?? (/^\^[@~#]/.test(source) ? 'prefixed' : 'matched')
}

export function convertGroups(
  given: string[][],
  note: Conversion['note'],
): Record<string, unknown> {
  const patterns = given.flatMap((block, blockIndex) =>
    block.map((pattern, index) => {
      compilePattern({ flags: 'u', pattern }, `groups[${blockIndex}][${index}]`)
      return { opensBlock: index === 0, pattern, source: pattern.replace(MARK, '\0') }
    }),
  )
  const home = sideEffectHomeIn(patterns.map(({ source }) => source))
  const groups: GroupEntry[] = []
  const sideEffects: CustomGroup[] = []
  const types: CustomGroup[] = []
  const others: CustomGroup[] = []
  const names = new Set<string>()
  let isBlockEmpty = true

  function addGroup(stem: string): string {
    let name = stem
    for (let count = 2; names.has(name); count++) name = `${stem}-${count}`
    names.add(name)
    if (!isBlockEmpty) groups.push({ newlinesBetween: 0 })
    isBlockEmpty = false
    groups.push(name)
    return name
  }

  let homeName: string | undefined
  for (const [index, { opensBlock, pattern, source }] of patterns.entries()) {
    isBlockEmpty ||= opensBlock
    const stem = stemOf(source.replace(/\.\*\0\$?$|\0/, ''))
    const picked = sideEffectPatternOf(source)
    // Side effects go first among what a pattern takes, so they make a group ahead of it.
    if (index === home) homeName = addGroup('side-effects')
    else if (picked) sideEffects.push(sideEffectGroup(addGroup(`${stem}-side-effects`), picked))
    const filters = filtersOf(source)
    if (filters.length === 0) continue
    const groupName = addGroup(`${stem}-${TYPE_MARK.test(source) ? 'types' : 'paths'}`)
    // The mark made such a match one longer, so it has to win a tie.
    const list = TYPE_MARK.test(source) && !source.startsWith('\0') ? types : others
    list.push({ groupName, ...(filters.length === 1 ? filters[0] : { anyOf: filters }) })
    if (JSON.stringify(filters).includes('\\u0000')) {
      note(
        `The pattern ${JSON.stringify(pattern)} may take other imports than before: \\u0000 is understood at its start and its end only.`,
      )
    }
  }
  if (sideEffects.length > 1)
    note('A side-effect import that fits several patterns joins the first, not the longest match.')
  isBlockEmpty = true
  sideEffects.push(sideEffectGroup(homeName ?? addGroup('side-effects'), '.*'))
  addGroup('unknown')

  return {
    // Those that match a whole path, and are listed first, cannot be beaten.
    customGroups: [{ ...REQUIRES, elementNamePattern: '.*' }, ...sideEffects, ...types, ...others],
    customGroupsMatch: 'longest',
    groups: [...groups, PINNED_REQUIRES],
    sortSideEffects: true,
  }
}

function sideEffectGroup(groupName: string, source: string): CustomGroup {
  return { groupName, ...filterFor(source), selector: 'side-effect', type: 'unsorted' }
}
