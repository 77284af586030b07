// Turns the entries of `importOrder` into groups.

import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { RuleOptions } from '../../tool.ts'

import { BUILTIN_MODULES } from '../../../../utils/base/builtin-modules.ts'
import { compilePattern } from '../../../../utils/options/patterns.ts'
import { layoutOf, LEFT_ALONE, REQUIRES_LEFT_ALONE } from '../shared/layout.ts'
import { stemOf, unusedName } from '../shared/names.ts'

/** An entry that takes imports. Without a pattern or a selector, it takes all that are left. */
export interface Slot {
  pattern?: string
  /** Of the slots that fit an import, the first with the lowest number takes it. */
  precedence: number
  selector?: 'builtin' | 'type'
}

export interface Layout {
  namespacesFirst?: boolean | undefined
  /** The tool puts blank lines around side-effect imports, whatever group their paths are in. */
  setsOffSideEffects: boolean
}

const MATCHES_ALL = /^\^?(?:\.|\.[*+]\$?|\(\.[*+]\)\$?)?$/

const BUILTIN_PATHS = [...BUILTIN_MODULES].flatMap(name => [name, `node:${name}`])

const NAMESPACES = { groupName: 'namespaces', modifiers: ['wildcard'] }

export function slotFor(pattern: string, slot: Slot): Slot {
  compilePattern(pattern, 'importOrder')
  return MATCHES_ALL.test(pattern) ? slot : { ...slot, pattern }
}

/** A blank line parts two blocks. */
export function convertGroups(
  blocks: Slot[][],
  { namespacesFirst, setsOffSideEffects }: Layout,
): RuleOptions {
  const tried = blocks
    .flat()
    .sort((left, right) => left.precedence - right.precedence)
    .filter((slot, index, all) => !all.slice(0, index).some(earlier => hides(earlier, slot)))
  const names = new Map<Slot, string>()
  const pinned = setsOffSideEffects ? LEFT_ALONE : REQUIRES_LEFT_ALONE
  const customGroups: CustomGroup[] = [...pinned.customGroups]
  for (const [index, slot] of tried.entries()) {
    const { pattern, selector } = slot
    // Only a custom group can have groups inside.
    const predefined = namespacesFirst ? undefined : predefinedFor(slot, tried.slice(index + 1))
    const groupName = predefined ?? unusedName(nameOf(slot), [...names.values()])
    names.set(slot, groupName)
    if (predefined) continue
    customGroups.push({
      groupName,
      ...(pattern && { elementNamePattern: pattern }),
      ...(selector && { selector }),
      ...(namespacesFirst && { groups: [NAMESPACES.groupName] }),
    })
  }
  const { groups, newlinesBetween } = layoutOf(
    blocks.flatMap(block =>
      block.map((slot, index) => ({
        hasBlankAbove: index === 0,
        names: [names.get(slot) ?? []].flat(),
      })),
    ),
  )
  return {
    customGroups: namespacesFirst ? [...customGroups, NAMESPACES] : customGroups,
    groups: [...groups, ...pinned.groups],
    newlinesBetween,
  }
}

/** Whether one slot leaves nothing for a slot that is tried later. */
function hides({ pattern, selector }: Slot, later: Slot): boolean {
  return (!selector || selector === later.selector) && (!pattern || pattern === later.pattern)
}

/** A predefined group is tried after all custom ones, so none of those may take its members. */
function predefinedFor(slot: Slot, later: Slot[]): string | undefined {
  if (slot.selector === 'builtin') return later.some(mayTakeBuiltin) ? undefined : 'builtin'
  return slot.pattern || slot.selector ? undefined : 'unknown'
}

function mayTakeBuiltin({ pattern, selector }: Slot): boolean {
  return pattern ? BUILTIN_PATHS.some(path => new RegExp(pattern).test(path)) : !!selector
}

/** The ending keeps a word of the pattern from being the name of a predefined group. */
function nameOf({ pattern, selector }: Slot): string {
  if (!pattern) return selector ? `${selector}s` : 'other-paths'
  const stem = /^\^\[\\?\./.test(pattern) ? 'relative' : stemOf(pattern)
  return `${stem}-${selector ? 'types' : 'paths'}`
}
