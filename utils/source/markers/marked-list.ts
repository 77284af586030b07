// Which list a marker on a node is about. A list is known by one node, mostly the one that holds it.

import type { Ast, Node, Span } from '../ast.ts'
import type { Source } from '../source.ts'

import {
  decoratorsOf,
  isClass,
  isFunction,
  isIdentifier,
  isNewArray,
  withWrappers,
} from '../ast.ts'
import { isDataNode } from '../data/data-file.ts'
import {
  attributesOf,
  heritageOf,
  isHeritage,
  isInParameterList,
  TYPE_KEYS,
} from '../parsers/trees.ts'
import { walk } from '../walk.ts'

const HOLDS_LIST =
  /^(?:ArrayExpression|ClassBody|JSXElement|Object(?:Expression|Pattern)|SwitchStatement|TS(?:EnumDeclaration|InterfaceBody|IntersectionType|ModuleBlock|TypeLiteral|UnionType))$/

function ownListOf(node: Node): Node | undefined {
  if (isClass(node) || node.type === 'TSInterfaceDeclaration') return node.body
  if (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration')
    return node.specifiers.some(({ type }) => /^(?:Im|Ex)portSpecifier$/.test(type))
      ? node
      : undefined
  return HOLDS_LIST.test(node.type) || isNewArray(node) ? node : undefined
}

/** The lists that have no brackets or keyword of their own. */
function lesserListOf(node: Node): Node | undefined {
  if (isHeritage(node)) return heritageOf(node.parent as Ast.ClassDeclaration)[0]
  switch (node.type) {
    case 'Decorator':
      return decoratorsOf(node.parent).at(-1)
    case 'ImportAttribute':
      return attributesOf(node.parent as Ast.ImportDeclaration)[0]
    case 'MethodDefinition':
      return node.kind === 'constructor' ? node : undefined
    case 'VariableDeclaration':
      return node.declarations.length > 1 ? node : undefined
    default:
      return 'regex' in node ? node : undefined
  }
}

function firstListIn(
  root: Node,
  source: Source,
  listOf: typeof ownListOf,
  skips: (key: string) => boolean,
): Node | undefined {
  let first: Node | undefined
  walk(root, source, (node, key) => {
    if (isInParameterList(node, key) || (key === 'body' && isFunction(node.parent)) || skips(key))
      return false
    const list = listOf(node)
    if (list && (!first || list.range[0] < first.range[0])) first = list
    return !list
  })
  return first
}

/** The node's own list, or else the first that starts in it. Values go before types. */
export function markedListOf(node: Node, source: Source): Node | undefined {
  const span: Span = node
  if (isDataNode(span)) return (span.type === 'DataEntry' ? span.value : span) as Node | undefined
  return (
    firstListIn(node, source, ownListOf, key => key === 'decorators' || TYPE_KEYS.includes(key)) ??
    firstListIn(node, source, ownListOf, key => key === 'decorators') ??
    firstListIn(node, source, lesserListOf, () => false)
  )
}

export function isStatement({ type }: Node): boolean {
  return /(?:Declaration|Statement)$|^TSDeclareFunction$/.test(type)
}

/** A key and its value look like a list, but no rule sorts them. */
export function isMapEntry({ parent, type }: Node): boolean {
  if (type !== 'ArrayExpression' || parent.type !== 'ArrayExpression') return false
  const call = withWrappers(parent).parent!
  return call.type === 'NewExpression' && isIdentifier(call.callee, 'Map')
}

/** The innermost list that a node is in. It is not looked for outside the node's statement. */
export function listAround(node: Node): Node | undefined {
  if (isDataNode(node) || isStatement(node))
    return node.type === 'ExpressionStatement' ? undefined : node.parent
  for (let outer = node.parent; outer; outer = outer.parent) {
    const list = ownListOf(outer) ?? lesserListOf(outer)
    if (list || isStatement(outer)) return list
  }
  return undefined
}
