import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { Conversion, RuleOptions } from '../../tool.ts'

import { compilePattern } from '../../../../utils/options/patterns.ts'
import { stemOf } from '../shared/names.ts'
import { PINNED_REQUIRES, REQUIRES } from '../shared/other-code.ts'
import { groupList } from './group-list.ts'
import {
  filterFor,
  filtersOf,
  MARK,
  sideEffectFallbackIn,
  sideEffectPatternOf,
  TYPE_MARK,
} from './marks.ts'

export function convertGroups(given: string[][], note: Conversion['note']): RuleOptions {
  const patterns = given.flatMap((block, blockIndex) =>
    block.map((pattern, index) => {
      compilePattern({ flags: 'u', pattern }, `groups[${blockIndex}][${index}]`)
      return { opensBlock: index === 0, pattern, source: pattern.replace(MARK, '\0') }
    }),
  )
  const fallbackIndex = sideEffectFallbackIn(patterns.map(({ source }) => source))
  const groups = groupList()
  const sideEffects: CustomGroup[] = []
  const types: CustomGroup[] = []
  const others: CustomGroup[] = []
  let fallbackName: string | undefined
  for (const [index, { opensBlock, pattern, source }] of patterns.entries()) {
    if (opensBlock) groups.startBlock()
    const stem = stemOf(source.replace(/\.\*\0\$?$|\0/, ''))
    const picked = sideEffectPatternOf(source)
    // The tool puts side-effect imports first among the matches of a pattern, so they get a group
    // of their own before it.
    if (index === fallbackIndex) fallbackName = groups.add('side-effects')
    else if (picked) sideEffects.push(sideEffectGroup(groups.add(`${stem}-side-effects`), picked))
    const filters = filtersOf(source)
    if (filters.length === 0) continue
    const groupName = groups.add(`${stem}-${TYPE_MARK.test(source) ? 'types' : 'paths'}`)
    // In the tool, the NUL makes the match of a type pattern one longer. Listing it first lets it
    // win the tie here.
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
  groups.startBlock()
  sideEffects.push(sideEffectGroup(fallbackName ?? groups.add('side-effects'), '.*'))
  groups.add('unknown')

  return {
    // The longest match wins, and then the first. So those that match a whole path go first.
    customGroups: [{ ...REQUIRES, elementNamePattern: '.*' }, ...sideEffects, ...types, ...others],
    customGroupsMatch: 'longest',
    groups: [...groups.entries, PINNED_REQUIRES],
    sortSideEffects: true,
  }
}

function sideEffectGroup(groupName: string, source: string): CustomGroup {
  return { groupName, ...filterFor(source), selector: 'side-effect', type: 'unsorted' }
}
