// Tests for grammars, binary layouts and what is given to writers of files.

import type { Site } from '../../analysis/uses/trail.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item, Row } from './row.ts'

import { siteOf } from '../../analysis/effects/call-effects.ts'
import { constantOf } from '../../analysis/values/constants.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { isIdentifier } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perFile, perKey, textOf } from '../../source/source.ts'

/**
 * Whether the method that takes the list belongs to what `maker` makes. Where the object is made
 * out of sight, it is enough that its name, or else its file, tells of the library.
 */
export function isMethodOf(
  maker: RegExp,
  hints: { file: RegExp; name: RegExp },
): NonNullable<Row['when']> {
  const isHintedAt = perFile(({ text }) => hints.file.test(text))
  return (_, own, { call, source = own }) => {
    const { object = call!.callee } = siteOf(call!.callee, [])
    const made = resolve(object, source)
    if ('callee' in made && maker.test(qualifiedNameOf(made.callee, source))) return true
    if (made.type === 'NewExpression') return false
    return (
      isHintedAt(source) ||
      hints.name.test(qualifiedNameOf(object, source) + textOf(object, source))
    )
  }
}

export function hasBorshType(items: Item[], source: Source): boolean {
  return items.some(
    ({ value }) => value && /^[fiu](?:8|16|32|64|128)$/.test(String(constantOf(value, source))),
  )
}

function isPattern(node: Node): boolean {
  return 'regex' in node || ('callee' in node && isIdentifier(node.callee, 'RegExp'))
}

/** A pattern, an object with a `pattern`, or an array that starts with either. */
const isToken = perKey((value: Node, source): boolean => {
  const first = value.type === 'ArrayExpression' && value.elements[0]
  const node = first ? resolve(first, source) : value
  if (node.type !== 'ObjectExpression') return isPattern(node)
  return node.properties.some(
    each => each.type === 'Property' && staticKeyOf(each.key, each.computed) === 'pattern',
  )
})

const TOKEN_SETTING = /^(?:alias|greedy|inside|lookbehind|pattern)$/

function hasTokens(items: Item[], source: Source): boolean {
  return (
    items.some(({ value }) => value && isToken(resolve(value, source), source)) &&
    !items.every(({ key }) => TOKEN_SETTING.test(key))
  )
}

const usesPrism = perFile(
  ({ text }) => text.includes('languages') && /\b(?:Prism|prismjs|refractor)\b/.test(text),
)

export function isGrammar(items: Item[], source: Source, site: Site): boolean {
  return usesPrism(site.source ?? source) || hasTokens(items, source)
}

export function hasTokensBesidePrism(items: Item[], source: Source): boolean {
  return usesPrism(source) && hasTokens(items, source)
}
