import type { AST } from '@eslint-community/regexpp'

import type { Element } from '../../utils/rule/index.ts'
import type { Piece } from './piece.ts'

import { patternTest } from '../../utils/options/patterns.ts'
import { pieceKind } from './piece.ts'

interface Alternative extends Piece {
  node: AST.Alternative
}

function leadingNamedGroup({ elements: [first] }: AST.Alternative): AST.CapturingGroup | undefined {
  const element = first?.type === 'Quantifier' ? first.element : first
  return element?.type === 'CapturingGroup' && element.name ? element : undefined
}

function aliasOf({ node }: Alternative): string | undefined {
  const group = leadingNamedGroup(node) ?? node.parent
  return (group.type === 'CapturingGroup' && group.name) || undefined
}

function withoutAlias({ node, text }: Alternative): string {
  const group = leadingNamedGroup(node)
  if (!group) return text
  const { length } = group.raw
  return text.slice(text.indexOf('>') + 1, length - 1) + text.slice(length)
}

/** For a custom group, the name of an alternative is that of its capturing group. */
export const elementNamePattern = patternTest<Element>('Its name matches.', ({ entry }, matches) =>
  matches(aliasOf(entry as Alternative) ?? ''),
)

export const alternatives = pieceKind<Alternative>({
  constrain({ elements, options }, constraints) {
    for (const element of elements) {
      const { expression, node } = element.entry
      for (const earlier of expression.overlaps()!.get(node)!)
        constraints.keepBefore(elements[earlier]!, element, { code: 'first-match' })

      const captures = expression.captures.get(node)
      const mayTradeNumbers =
        captures === 'named' && !expression.hasNumericBackreference && options.safety !== 'strict'
      if (captures)
        constraints.conflict(
          'numbers',
          element,
          { code: 'group-numbers' },
          mayTradeNumbers ? 'named' : undefined,
        )
    }
  },
  selectorsOf: entry => [aliasOf(entry) ? 'alias' : 'pattern'],
  sortKeyOf(entry, { options }, by) {
    if (by === 'line-length') return (options.ignoreAlias ? withoutAlias(entry) : entry.text).length
    if (options.ignoreAlias) return withoutAlias(entry)
    const alias = aliasOf(entry)
    return alias ? `${alias}: ${entry.text}` : entry.text
  },
  valueTextOf: ({ text }) => text,
})
