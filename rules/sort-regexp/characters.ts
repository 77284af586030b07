import type { AST } from '@eslint-community/regexpp'
import type * as Analysis from 'regexp-ast-analysis'

import type { Budget } from '../../utils/base/budget.ts'

import { lazyPackage } from '../../utils/base/packages.ts'

const CLASS_COST = 100
const PROPERTY_COST = 5000

const analysis = lazyPackage<typeof Analysis>('regexp-ast-analysis')

/** At least the characters that one place of a pattern accepts. */
export interface Characters {
  /** One character, in all its cases if case is ignored. Two literals are identical or disjoint. */
  isLiteral: boolean
  set: ReturnType<typeof Analysis.toCharSet>
}

export type CharacterNode =
  AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass

/** Gives `undefined` where the node may match anything but exactly one character. */
export type CharacterReader = (node: CharacterNode) => Characters | undefined

export function characterReader(literal: AST.RegExpLiteral, budget: Budget): CharacterReader {
  const known = new Map<string, Characters | undefined>()
  const literals = new Map<number, Characters>()
  const hasModifiers = /\(\?[-ims]/.test(literal.raw)

  function read(node: CharacterNode, flags: Analysis.ReadonlyFlags): Characters | undefined {
    if (node.type !== 'Character' || flags.ignoreCase !== literal.flags.ignoreCase)
      return readClass(node, flags, budget)
    const set = analysis().toCharSet(node, flags)
    const first = set.ranges[0]!.min
    if (!literals.has(first)) literals.set(first, { isLiteral: true, set })
    return literals.get(first)
  }

  return node => {
    const flags = hasModifiers ? flagsAt(node, literal.flags) : literal.flags
    const key = hasModifiers ? `${flags.ignoreCase} ${flags.dotAll} ${node.raw}` : node.raw
    if (!known.has(key)) known.set(key, read(node, flags))
    return known.get(key)
  }
}

function readClass(
  node: CharacterNode,
  flags: Analysis.ReadonlyFlags,
  budget: Budget,
): Characters | undefined {
  const properties = flags.unicode || flags.unicodeSets ? node.raw.split(/\\p\{/i).length - 1 : 0
  // What a property means when case is ignored differs between flags and between engines.
  if (properties > 0 && flags.ignoreCase) return undefined
  if (!budget.spend(CLASS_COST + node.raw.length + properties * PROPERTY_COST)) return undefined
  try {
    const { accept, chars } = analysis().toUnicodeSet(node, flags)
    if (!accept.isEmpty) return undefined
    // Beyond ASCII, a property depends on the engine's version of Unicode.
    const set = properties > 0 ? chars.union([{ max: chars.maximum, min: 0x80 }]) : chars
    return { isLiteral: false, set }
  } catch {
    // The property is newer than the library.
    return undefined
  }
}

/** The flags of the literal, as groups such as `(?i:…)` around a node change them. */
function flagsAt(node: AST.Node, flags: AST.Flags): Analysis.ReadonlyFlags {
  const changed: { dotAll?: boolean; ignoreCase?: boolean } = {}
  for (let around = node.parent; around; around = around.parent) {
    if (around.type !== 'Group' || !around.modifiers) continue
    const { add, remove } = around.modifiers
    for (const flag of ['dotAll', 'ignoreCase'] as const)
      if (add[flag] || remove?.[flag]) changed[flag] ??= add[flag]
  }
  return { ...flags, ...changed }
}
