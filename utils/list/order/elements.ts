import type { Element, List, Plan } from '../model.ts'

import { append } from '../../base/collections.ts'
import { isSpread } from '../../source/ast.ts'
import { isPartedByOptions } from './partitions.ts'
import { applySequences } from './sequences.ts'

/** Turns the entries of a list into its elements, each with its group and partition. */
export function readElements(
  list: List,
  { pinsUnlisted, ranks, sortsSpreads, tierOf }: Plan,
): void {
  const { elements, entries, ignores, kind, options } = list
  let partition = 0
  let overloadSets: Map<string, Element[]> | undefined
  for (const entry of entries) {
    const isEntry = !!entry && (sortsSpreads || !isSpread(entry))
    const placement = isEntry ? kind.placementOf?.(entry, list) : undefined
    if (!isEntry || placement?.isDivider) {
      partition++
      continue
    }
    const previous = elements.at(-1)
    if (previous && (placement?.startsPartition || isPartedByOptions(previous.entry, entry, list)))
      partition++
    const element: Element = {
      name: kind.nameOf(entry, list),
      entry,
      fallbackKey: undefined,
      group: ranks.unlisted,
      implementation: previous!,
      index: elements.length,
      key: undefined,
      list,
      overloads: undefined,
      partition,
      pin: undefined,
      placement,
      tier: 0,
    }
    element.implementation = element
    if (ignores !== 'groups') element.group = ranks.groupOf(element)
    element.tier = placement?.tier === 'last' ? 1 : (placement?.tier ?? tierOf?.(element) ?? 0)
    if (placement?.overload)
      append((overloadSets ??= new Map<string, Element[]>()), placement.overload.key, element)
    elements.push(element)
  }
  overloadSets?.forEach(joinOverloads)
  if (options.sequences.length > 0) applySequences(list, ranks.unlisted)
  for (const element of elements) element.pin = pinOf(element, pinsUnlisted)
}

function pinOf({ group, placement }: Element, pinsUnlisted: boolean): Element['pin'] {
  if (placement?.barrier) return 'barrier'
  if (group.isPinned) return 'fixed'
  return pinsUnlisted && !group.isListed ? 'soft' : undefined
}

function hasBody({ placement }: Element): boolean {
  return placement!.overload!.hasBody
}

/** Signatures take the group and size of their implementation, so that they tie with it. */
function joinOverloads(members: Element[]): void {
  if (members.length < 2) return
  const implementation = members.find(hasBody) ?? members.at(-1)!
  for (const member of members) {
    if (member !== implementation && hasBody(member)) continue
    if (member.partition !== implementation.partition) continue
    member.overloads = members
    member.implementation = implementation
    member.group = implementation.group
  }
}

export function isDisabled({ entry, list: { file, kind, source } }: Element): boolean {
  return kind.syntax?.partsOf?.(entry, source).some(file.isDisabled) ?? file.isDisabled(entry)
}
