// What a file gives to other modules.

import type { Ast, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { append } from '../../base/collections.ts'
import { isIdentifier, unwrap } from '../../source/ast.ts'
import { bindingsOf, nameOf } from '../../source/names.ts'
import { statementsOf } from '../../source/parsers/trees.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { propertyOf } from '../values/places.ts'

interface Exports {
  /** By name: a declaration, an expression, or the specifier or statement of a re-export. */
  named: Map<string, Node[]>
  stars: Ast.ExportAllDeclaration[]
  /** What takes the place of the module, as in `module.exports = …`. */
  whole: Node[]
}

/** `module.exports`, or the `exports` of CommonJS. */
export function isExportsObject(expression: Node, source: Source): boolean {
  const node = unwrap(expression)
  return node.type === 'MemberExpression'
    ? propertyOf(node) === 'exports' && isIdentifier(node.object, 'module')
    : isIdentifier(node, 'exports') && !variableUsedBy(node, source)
}

/** The name under which the declaration of a variable exports it. */
export function exportedNameOf({ name, defs: [definition] }: Variable): string | undefined {
  const node = definition?.node
  const isNamed =
    node?.type === 'VariableDeclarator' ||
    (node as undefined | { id?: Node })?.id === definition?.name
  const statement = (node?.type === 'VariableDeclarator' ? node.parent : node)?.parent
  if (!isNamed || statement?.parent?.type === 'TSModuleBlock') return undefined
  if (statement?.type === 'ExportDefaultDeclaration') return 'default'
  return statement?.type === 'ExportNamedDeclaration' ? name : undefined
}

function addNamed(
  { declaration, source: path, specifiers }: Ast.ExportNamedDeclaration,
  named: Exports['named'],
  source: Source,
): void {
  for (const each of specifiers)
    append(named, nameOf(each.exported, source), path ? each : each.local)
  const { id } = (declaration ?? {}) as { id?: Node | null }
  if (id) append(named, nameOf(id, source), declaration!)
  for (const binding of bindingsOf(declaration)) append(named, binding.name, binding)
}

export const exportsOf = perFile((source): Exports => {
  const { named, stars, whole }: Exports = { named: new Map(), stars: [], whole: [] }
  for (const node of statementsOf(source.code.ast)) {
    if (node.type === 'ExportNamedDeclaration') addNamed(node, named, source)
    if (node.type === 'ExportDefaultDeclaration') append(named, 'default', node.declaration)
    if (node.type === 'TSExportAssignment') whole.push(node.expression)
    if (node.type !== 'ExportAllDeclaration') continue
    if (node.exported) append(named, nameOf(node.exported, source), node)
    else stars.push(node)
  }
  if (/\bexports\b/.test(source.text)) {
    walk(source.code.ast, source, node => {
      if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return
      const name = isExportsObject(node.left.object, source) && propertyOf(node.left)
      if (name) append(named, name, node.right)
      else if (isExportsObject(node.left, source)) whole.push(node.right)
    })
  }
  return { named, stars, whole }
})
