import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perKey } from '../../source/source.ts'
import { importBehind } from '../modules/imports.ts'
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
  const imported = importBehind(node.type === 'AwaitExpression' ? node.argument : node, source)
  if (imported) return imported.name ? `${imported.specifier}.${imported.name}` : imported.specifier
  return node.type === 'Identifier' && !variableUsedBy(node, source)
    ? GLOBAL + node.name
    : undefined
}
