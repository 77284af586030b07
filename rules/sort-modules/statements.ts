// Which statements of a module are sorted, which stay, and which nothing crosses.

import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { split } from '../../utils/base/collections.ts'
import { unexported } from '../../utils/source/ast.ts'
import { isFlowBarrier } from '../../utils/source/parsers/trees.ts'

const SELECTORS: Record<string, string> = {
  ClassDeclaration: 'class',
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  TSEnumDeclaration: 'enum',
  TSInterfaceDeclaration: 'interface',
  TSTypeAliasDeclaration: 'type',
}

const BARRIER =
  /^(?!Empty|Debugger).*Statement$|^(?:Class|Variable|TSImportEquals|TSModule)Declaration$|^TSExportAssignment$/

export function isDeclared(statement: Node): boolean {
  return !!(unexported(statement) as Partial<Ast.ClassDeclaration>).declare
}

/** The function of `const f = () => {}`. */
export function arrowOf(statement: Node): Ast.ArrowFunctionExpression | undefined {
  const node = unexported(statement)
  if (node.type !== 'VariableDeclaration' || node.kind !== 'const' || node.declare) return undefined
  const { id, init } = node.declarations[0]!
  return node.declarations.length === 1 &&
    id.type === 'Identifier' &&
    init?.type === 'ArrowFunctionExpression'
    ? init
    : undefined
}

export function selectorOf(statement: Node): string {
  return SELECTORS[unexported(statement).type] ?? 'function'
}

export function idOf(statement: Node): Ast.Identifier {
  const node = unexported(statement)
  return (
    node.type === 'VariableDeclaration' ? node.declarations[0] : (node as Ast.ClassDeclaration)
  ).id as Ast.Identifier
}

export function isClassOrEnum(statement: Node): boolean {
  const { type } = unexported(statement)
  return type === 'ClassDeclaration' || type === 'TSEnumDeclaration'
}

export function isNestedModule(
  node: Node,
  { additionalModuleBlockTypes }: Options,
): node is Node & { body: Node[] } {
  const type: string = node.type
  const isListed = type === 'SvelteScriptElement' || additionalModuleBlockTypes.includes(type)
  return isListed && 'body' in node && Array.isArray(node.body)
}

function isNamedDeclaration(statement: Node): boolean {
  return unexported(statement).type in SELECTORS && !!idOf(statement)
}

function isBarrier(statement: Node, options: Options): boolean {
  const node = unexported(statement)
  const { type } = node
  if (statement.type === 'ExportDefaultDeclaration') return SELECTORS[type] !== 'function'
  return BARRIER.test(type) || isFlowBarrier(node) || isNestedModule(statement, options)
}

/** The declarations between each two barriers. */
export function listsIn(statements: readonly Node[], options: Options): Node[][] {
  const stretches: Node[][] = [[]]
  for (const statement of statements) {
    if (isNamedDeclaration(statement) || (options.sortArrowFunctions && arrowOf(statement)))
      stretches.at(-1)!.push(statement)
    else if (stretches.at(-1)!.length > 0 && isBarrier(statement, options)) stretches.push([])
  }
  if (!options.sortArrowFunctions) return stretches
  // A class or an enum runs code, which may call an arrow function before it exists.
  return stretches.flatMap(stretch =>
    stretch.some(statement => isClassOrEnum(statement) && !isDeclared(statement))
      ? split(stretch, (left, right) => !!(arrowOf(left) ?? arrowOf(right)))
      : [stretch],
  )
}
