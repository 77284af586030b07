import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isIdentifier, unwrap } from '../../source/ast.ts'
import { nameOf } from '../../source/names.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perKey } from '../../source/source.ts'
import { memberBehind } from './callees.ts'
import { resolve } from './variables.ts'

/** No name that is looked for is longer, and `const a = a.b` has no end. */
const MOST_MEMBERS = 16

export const GLOBAL = 'globalThis.'

/**
 * What an expression is called where it comes from, whatever its name in this file: `moo.compile`
 * for that export of `moo`, and `globalThis.Object.keys` for the built-in. Anything else has its
 * own name, or `?` before its members.
 */
export const qualifiedNameOf = perKey((expression: Node, source): string => {
  const members: string[] = []
  let node = unwrap(expression)
  while (members.length < MOST_MEMBERS) {
    const value = resolve(node, source)
    const member = memberBehind(value, source)
    const root = member ? undefined : rootNameOf(value, source)
    if (root)
      return [root, ...members]
        .join('.')
        .replace(/\.default(?=\.|$)/, '')
        .replace(/^(globalThis\.){2}/, GLOBAL)
    if (!member) break
    members.unshift(member.name ?? '?')
    node = member.object
  }
  return members.length === 0 && node.type === 'Identifier'
    ? node.name
    : ['?', ...members].join('.')
})

/** The name of a module, of one of its exports or of a global. */
function rootNameOf(node: Node, source: Source): string | undefined {
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression')
    return nameOf(node.argument.source, source)
  if (node.type === 'CallExpression' && isIdentifier(node.callee, 'require') && node.arguments[0])
    return nameOf(node.arguments[0], source)
  if (node.type !== 'Identifier') return undefined
  const declaration = variableUsedBy(node, source)?.defs[0]?.node
  if (!declaration) return GLOBAL + node.name
  if (
    declaration.type === 'TSImportEqualsDeclaration' &&
    declaration.moduleReference.type === 'TSExternalModuleReference'
  )
    return nameOf(declaration.moduleReference.expression, source)
  if (declaration.parent?.type !== 'ImportDeclaration') return undefined
  const { value: path } = declaration.parent.source
  return declaration.type === 'ImportSpecifier'
    ? `${path}.${nameOf(declaration.imported, source)}`
    : path
}
