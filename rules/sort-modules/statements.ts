// Which statements of a module are sorted, which stay, and which nothing crosses.

import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { split } from '../../utils/base/collections.ts'
import { unexported } from '../../utils/source/ast.ts'
import { isFlowBarrier } from '../../utils/source/parsers/trees.ts'
import { requiredPathOf } from '../shared/requires.ts'
import { sortsConstants } from './options.ts'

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

/** The declarator of a `const` with one plain name, unless it is a `require`. */
export function constDeclaratorOf(statement: Node): Ast.VariableDeclarator | undefined {
  const node = unexported(statement)
  if (node.type !== 'VariableDeclaration' || node.kind !== 'const') return undefined
  const [first, second] = node.declarations
  return !second && first?.id.type === 'Identifier' && !requiredPathOf(node) ? first : undefined
}

/** The function of `const f = () => {}`, if that is sorted as a function. */
export function arrowOf(
  statement: Node,
  { sortArrowFunctions }: Options,
): Ast.ArrowFunctionExpression | undefined {
  const value =
    sortArrowFunctions && !isDeclared(statement) ? constDeclaratorOf(statement)?.init : null
  return value?.type === 'ArrowFunctionExpression' ? value : undefined
}

export function selectorOf(statement: Node, options: Options): string {
  return (
    SELECTORS[unexported(statement).type] ?? (arrowOf(statement, options) ? 'function' : 'constant')
  )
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

function isElement(statement: Node, options: Options): boolean {
  if (unexported(statement).type in SELECTORS) return !!idOf(statement)
  return !!(sortsConstants(options) ? constDeclaratorOf(statement) : arrowOf(statement, options))
}

/** An import or a re-export. Compiled to CommonJS, it runs where it stands. */
function loadsModule(statement: Node): boolean {
  return !!(statement as Partial<Ast.ImportDeclaration>).source
}

function isBarrier(statement: Node, options: Options): boolean {
  const node = unexported(statement)
  const { type } = node
  if (statement.type === 'ExportDefaultDeclaration') return SELECTORS[type] !== 'function'
  if (sortsConstants(options) && loadsModule(statement)) return true
  return BARRIER.test(type) || isFlowBarrier(node) || isNestedModule(statement, options)
}

/** The declarations between each two barriers. */
export function listsIn(statements: readonly Node[], options: Options): Node[][] {
  const stretches: Node[][] = [[]]
  for (const statement of statements) {
    if (isElement(statement, options)) stretches.at(-1)!.push(statement)
    else if (stretches.at(-1)!.length > 0 && isBarrier(statement, options)) stretches.push([])
  }
  if (!options.sortArrowFunctions || sortsConstants(options)) return stretches
  // A class or an enum runs code, which may call an arrow function before it exists.
  return stretches.flatMap(stretch =>
    stretch.some(statement => isClassOrEnum(statement) && !isDeclared(statement))
      ? split(stretch, (left, right) => !!(arrowOf(left, options) ?? arrowOf(right, options)))
      : [stretch],
  )
}
