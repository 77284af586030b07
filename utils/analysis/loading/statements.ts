// Which modules a statement loads.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { closest, decoratorsOf, isFunction, unexported } from '../../source/ast.ts'
import { statementsOf, TYPE_KEYS } from '../../source/parsers/trees.ts'
import { isPropertyKey } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { importAt } from '../modules/imports.ts'

type Marks = Partial<Record<'declare' | 'exportKind' | 'importKind', unknown>>

const NAMES_NO_VALUE =
  /^(?:Import|TSInterface|TSTypeAlias)Declaration$|^TS(?:ClassImplements|DeclareFunction)$/

function isMarkedAsType(node: Node): boolean {
  const { declare, exportKind, importKind } = node as Marks
  return !!declare || (importKind ?? exportKind ?? 'value') !== 'value'
}

/** With `emitDecoratorMetadata`, the types of a decorated member or constructor become values. */
function isInDecoratedSignature(type: Node): boolean {
  const member = closest(
    type,
    ({ parent, type }) => type === 'BlockStatement' || parent?.type === 'ClassBody',
  )
  if (!member) return false
  const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor'
  return decoratorsOf(isConstructor ? member.parent.parent : member).length > 0
}

/** Whether nothing in a node reads a variable when the program runs. */
export function readsNoValue(node: Node, key: string): boolean {
  if (TYPE_KEYS.includes(key)) return !isInDecoratedSignature(node)
  return NAMES_NO_VALUE.test(node.type) || isMarkedAsType(node)
}

/** Scopes are left out, as they cost more than parsing. A shadowed name only keeps more in place. */
export function nameReadBy(node: Node): string | undefined {
  const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
  return isName && !isPropertyKey(node) ? node.name : undefined
}

const valueNamesOf = perFile(source => {
  const names = new Set<string | undefined>()
  walk(
    source.code.ast,
    source,
    (node, key) => !readsNoValue(node, key) && names.add(nameReadBy(node)),
  )
  return names
})

/** The path of an `import` or `export … from` statement. */
export function staticPathOf(statement: Node): string | undefined {
  return (statement as Partial<Ast.ExportNamedDeclaration>).source?.value
}

/** Whether an import or re-export is gone from the compiled code. */
export function isOnlyForTypes(statement: Node, source: Source): boolean {
  if (isMarkedAsType(statement)) return true
  const { specifiers = [] } = statement as Partial<Ast.ImportDeclaration>
  const dropsUnused = statement.type === 'ImportDeclaration' && /\.[cm]?tsx?$/.test(source.filename)
  return (
    specifiers.length > 0 &&
    specifiers.every(
      each => isMarkedAsType(each) || (dropsUnused && !valueNamesOf(source).has(each.local.name)),
    )
  )
}

/** The path of a `require()`, or of an `import a = require()`. */
export function requiredPathAt(node: Node, source: Source): string | undefined {
  const mayRequire = node.type === 'CallExpression' || node.type === 'TSImportEqualsDeclaration'
  return mayRequire ? importAt(node, source)?.specifier : undefined
}

/** The paths that a statement loads, unless `isOnlyForTypes`, which costs more to find out. */
export function pathsIn(statement: Node, source: Source): string[] {
  if (isMarkedAsType(statement)) return []
  const path = staticPathOf(statement)
  if (path !== undefined) return [path]
  const paths: string[] = []
  if (!hasRequire(source)) return paths
  walk(statement, source, node => {
    const required = requiredPathAt(node, source)
    if (required !== undefined) paths.push(required)
    return !isFunction(node)
  })
  return paths
}

/** Svelte's parser puts them into the element of their script. */
export function topStatementsOf({ code }: Source): Node[] {
  return statementsOf(code.ast).flatMap(node =>
    (node.type as string) === 'SvelteScriptElement' ? statementsOf(node as Ast.Program) : node,
  )
}

/** The names that other modules can get to before this one has run: a function is hoisted. */
const namesInReachOf = perFile(source => {
  const names = new Set<string | undefined>()
  for (const node of topStatementsOf(source).map(unexported)) {
    if (node.type === 'FunctionDeclaration' || node.type === 'ExportNamedDeclaration')
      walk(node, source, (each, key) => !readsNoValue(each, key) && names.add(nameReadBy(each)))
  }
  return names
})

/** Whether other modules may use what a statement loads, while this one still waits for them. */
export function isHandedOn(statement: Node, source: Source): boolean {
  if (pathsIn(statement, source).length === 0 || isOnlyForTypes(statement, source)) return false
  return (
    statement.type !== 'ImportDeclaration' ||
    statement.specifiers.some(({ local }) => namesInReachOf(source).has(local.name))
  )
}

const hasRequire = perFile(({ text }) => text.includes('require'))
