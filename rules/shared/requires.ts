// The declarations that count as a `require`.

import type { Ast, Node } from '../../utils/source/ast.ts'

import { isIdentifier } from '../../utils/source/ast.ts'

/** The `require('a')` of `require('a').b()`. */
function startOfChain(node: Node | null | undefined): Node | null | undefined {
  let link = node
  for (;;) {
    if (link?.type === 'MemberExpression') link = link.object
    else if (link?.type === 'CallExpression' && link.callee.type !== 'Identifier')
      link = link.callee
    else return link
  }
}

function pathIn(call: Node | null | undefined): Node | undefined {
  if (call?.type !== 'CallExpression' || !isIdentifier(call.callee, 'require')) return undefined
  return call.arguments[0]?.type === 'Literal' ? call.arguments[0] : undefined
}

/** None for `using`: resources are disposed of in the reverse of their order. */
function firstValueOf({ declarations, kind }: Ast.VariableDeclaration): Node | null | undefined {
  return kind.endsWith('using') ? undefined : declarations[0]?.init
}

export function isPlainRequire(declaration: Ast.VariableDeclaration): boolean {
  return !!pathIn(firstValueOf(declaration))
}

/** The `'a'` of `x = require('a')`, or of a chain such as `x = require('a').b()`. */
export function requiredPathOf(declaration: Ast.VariableDeclaration): Node | undefined {
  return pathIn(startOfChain(firstValueOf(declaration)))
}
