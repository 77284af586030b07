// Options that switched a rule off for some lists.

import type { List, Plan } from '../../list/model.ts'
import type { Given } from '../../options/option.ts'
import type { Patterns } from '../../options/patterns.ts'
import type { Node } from '../../source/ast.ts'

import { matcherOf } from '../../options/patterns.ts'
import { closest } from '../../source/ast.ts'
import { textOf } from '../../source/source.ts'

function objectNameOf({ container, source }: List): string | undefined {
  const holder = closest(
    container,
    node => node.type === 'Property' || node.type === 'VariableDeclarator',
  )
  const name: Node | undefined = holder?.type === 'Property' ? holder.key : holder?.id
  if (name?.type === 'Identifier') return name.name
  const call = closest(container, node => node.type === 'CallExpression')
  return call && textOf(call.callee, source)
}

/** What `ignorePattern` was tested against. */
function ignorableNameOf(list: List): string | undefined {
  const { container, source } = list
  switch (container.type) {
    case 'JSXElement':
      return textOf(container.openingElement.name, source)
    case 'TSInterfaceDeclaration':
      return container.id.name
    case 'TSTypeLiteral':
      return container.parent.type === 'TSTypeAliasDeclaration'
        ? container.parent.id.name
        : undefined
    default:
      return objectNameOf(list)
  }
}

export function skipsOf(given: Given): Plan['skips'] {
  const forLiterals =
    given['destructureOnly'] === true
      ? 'destructureOnly'
      : given['objectDeclarations'] === false && 'objectDeclarations'
  const forPatterns = given['destructuredObjects'] === false && 'destructuredObjects'
  const isIgnored = given['ignorePattern']
    ? matcherOf(given['ignorePattern'] as Patterns, 'ignorePattern')
    : undefined
  if (!forLiterals && !forPatterns && !isIgnored) return undefined
  return list => {
    const option = list.container.type === 'ObjectPattern' ? forPatterns : forLiterals
    if (option) return { code: 'option', detail: option }
    const name = isIgnored && ignorableNameOf(list)
    return name !== undefined && isIgnored!(name)
      ? { code: 'option', detail: 'ignorePattern' }
      : undefined
  }
}
