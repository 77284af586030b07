// The factory of `vi.mock` or `jest.mock` runs while the imports of its file are still loading.

import type { Ast, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { addAll } from '../../base/collections.ts'
import { nameOf } from '../../source/names.ts'
import { TYPE_KEYS } from '../../source/parsers/trees.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { memberBehind } from '../values/callees.ts'
import { propertyOf } from '../values/places.ts'
import { resolve, valuesOf } from '../values/variables.ts'

const MOCKER = /^(?:jest|vi|vitest)$/

/** The name under which a value is exported, or else its own. */
function originalNameOf(expression: Node, source: Source): string {
  const node = resolve(expression, source)
  const definition = variableUsedBy(node, source)?.defs[0]?.node
  if (definition?.type === 'ImportSpecifier') return nameOf(definition.imported, source)
  return memberBehind(node, source)?.name ?? nameOf(node, source)
}

function factoryOf(node: Node, source: Source): Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  if (propertyOf(node.callee) !== 'mock') return undefined
  // Jest's calls can be chained.
  let { object }: { object: Node } = node.callee
  while (object.type === 'CallExpression' && object.callee.type === 'MemberExpression')
    object = object.callee.object
  return MOCKER.test(originalNameOf(object, source)) ? node.arguments[1] : undefined
}

function isType({ type }: Node, key: string): boolean {
  return TYPE_KEYS.includes(key) || key === 'implements' || type === 'TSInterfaceDeclaration'
}

/** The variables that the factories read, also through the functions and values that they name. */
const readByFactories = perFile(source => {
  const code = new Set<Node>()
  if (source.text.includes('mock') && /\bmock\b(?!\.\w)/.test(source.text)) {
    walk(source.code.ast, source, node => {
      const factory = factoryOf(node, source)
      if (factory) code.add(factory)
    })
  }
  const read = new Set<Variable>()
  for (const root of code) {
    walk(root, source, (node, key) => {
      const variable = variableUsedBy(node, source)
      if (variable && !read.has(variable)) {
        if (!MOCKER.test(originalNameOf(node, source))) read.add(variable)
        addAll(code, valuesOf(variable))
      }
      return !isType(node, key)
    })
  }
  return new Set([...read].flatMap(({ identifiers }) => identifiers))
})

/** Whether the factory of a mock reads an imported name, other than `vi` or `jest`, as a value. */
export function isReadByMockFactory(local: Ast.Identifier, source: Source): boolean {
  return readByFactories(source).has(local)
}
