import type { Element, List, Plan } from '../model.ts'

import { append } from '../../base/collections.ts'
import { isSpread } from '../../source/ast.ts'
import { startsPartition } from './partitions.ts'
import { applySequences } from './sequences.ts'

/** Turns the entries of a list into its elements, each with its group and partition. */
export function readElements(list: List, { ranks, sortsSpreads, tierOf }: Plan): void {
  const { elements, entries, kind, options } = list
  let partition = 0
  for (const entry of entries) {
    if (!entry || (isSpread(entry) ? !sortsSpreads : kind.isWall?.(entry, list))) {
      partition++
      continue
    }
    const previous = elements.at(-1)
    if (previous && startsPartition(previous.entry, entry, list)) partition++
    const element: Element = {
      name: kind.nameOf(entry, list),
      entry,
      fallbackKey: undefined,
      group: ranks.unlisted,
      index: elements.length,
      isPinned: false,
      key: undefined,
      list,
      model: previous!,
      overloads: undefined,
      partition,
      tier: 0,
    }
    element.model = element
    if (kind.ignores !== 'groups') element.group = ranks.groupOf(element)
    element.tier = kind.tierOf?.(entry) ?? tierOf?.(element) ?? (kind.isCatchAll?.(entry) ? 1 : 0)
    elements.push(element)
  }
  if (kind.overloadOf) joinOverloads(list)
  if (options.sequences.length > 0) applySequences(list, ranks.unlisted)
  for (const element of elements) {
    const { entry, group } = element
    element.isPinned =
      group.isPinned || (kind.pinsUnlisted ? !group.isListed : !!kind.isHeld?.(entry, list))
  }
}

/** Signatures take the group and size of their implementation, so that they tie with it. */
function joinOverloads(list: List): void {
  const { elements, kind } = list
  const sets = new Map<string, Element[]>()
  for (const element of elements) {
    const overload = kind.overloadOf?.(element.entry, list)
    if (overload) append(sets, overload.key, element)
  }
  for (const members of sets.values()) {
    if (members.length < 2) continue
    const implementation =
      members.find(({ entry }) => kind.overloadOf?.(entry, list)?.hasBody) ?? members.at(-1)!
    for (const member of members) {
      if (member !== implementation && kind.overloadOf?.(member.entry, list)?.hasBody) continue
      if (member.partition !== implementation.partition) continue
      member.overloads = members
      member.model = implementation
      member.group = implementation.group
    }
  }
}
