// Options that switched a rule off for some lists.

import type { List } from '../../list/model.ts'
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

export function skipsOf(given: Given): ((list: List) => boolean) | undefined {
  const skipsLiterals = given['destructureOnly'] === true || given['objectDeclarations'] === false
  const skipsPatterns = given['destructuredObjects'] === false
  const isIgnored = given['ignorePattern']
    ? matcherOf(given['ignorePattern'] as Patterns, 'ignorePattern')
    : undefined
  if (!skipsLiterals && !skipsPatterns && !isIgnored) return undefined
  return list => {
    if (list.container.type === 'ObjectPattern' ? skipsPatterns : skipsLiterals) return true
    const name = isIgnored && ignorableNameOf(list)
    return name !== undefined && isIgnored!(name)
  }
}
