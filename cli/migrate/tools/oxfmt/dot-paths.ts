// To the tool, a path such as `.prisma/client` is a sibling. To us it is a package.

import type { CustomGroup } from '../../../../utils/options/group-entries.ts'

import { parseGroupName } from './options.ts'

const DOT_PATH = String.raw`^\.[^./]`

/** The selectors that a sibling may have, the strongest first. */
const SELECTORS = ['type', 'side-effect-style', 'side-effect', 'style', 'sibling', 'import']

const withHyphens = (name: string): string => name.replaceAll('_', '-')

/** Custom groups that send such a path to the listed group that a sibling would get. */
export function dotPathGroups(listed: string[]): CustomGroup[] {
  if (!listed.some(name => /(?:external|internal|sibling)$/.test(name))) return []
  const candidates = listed.flatMap(groupName => {
    const parts = parseGroupName(
      groupName.replace(/side-effect(?:-style)?/g, part => part.replaceAll('-', '_')),
    )
    return parts
      ? {
          groupName,
          modifiers: parts.modifiers.map(withHyphens),
          selector: withHyphens(parts.selector),
        }
      : []
  })
  const groups: CustomGroup[] = []
  for (const selector of SELECTORS) {
    const named = candidates.filter(each => each.selector === selector)
    named.sort((left, right) => right.modifiers.length - left.modifiers.length)
    const takesAll = selector === 'sibling' || selector === 'import'
    for (const { groupName, modifiers } of named) {
      groups.push({
        elementNamePattern: DOT_PATH,
        groupName,
        ...(modifiers.length > 0 && { modifiers }),
        ...(!takesAll && { selector }),
      })
      if (takesAll && modifiers.length === 0) return groups
    }
  }
  return [...groups, { elementNamePattern: DOT_PATH, groupName: 'unknown' }]
}
