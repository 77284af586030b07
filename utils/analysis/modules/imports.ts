// What a file takes from other modules.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isIdentifier } from '../../source/ast.ts'
import { nameOf } from '../../source/names.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { baseOf } from '../values/places.ts'

export interface Import {
  /** The export, or `undefined` for the whole module. */
  name: string | undefined
  /** A part that is not known is `*`. */
  specifier: string
}

function specifierOf(path: Node | undefined): string {
  if (path?.type === 'Literal') return String(path.value)
  if (path?.type === 'TemplateLiteral')
    return path.quasis.map(({ value }) => value.cooked).join('*')
  const isSum = path?.type === 'BinaryExpression' && path.operator === '+'
  return isSum ? specifierOf(path.left) + specifierOf(path.right) : '*'
}

function wholeOf(path: Node | undefined): Import {
  return { name: undefined, specifier: specifierOf(path) }
}

/** What a specifier, a re-export, an `import a = require()`, or a `require` or `import()` takes. */
export function importAt(node: Node, source: Source): Import | undefined {
  switch (node.type) {
    case 'CallExpression':
      return isIdentifier(node.callee, 'require') && node.arguments[0]
        ? wholeOf(node.arguments[0])
        : undefined
    case 'ExportAllDeclaration':
    case 'ImportExpression':
      return wholeOf(node.source)
    case 'ExportSpecifier': {
      const path = node.parent.source
      return path ? { name: nameOf(node.local, source), specifier: path.value } : undefined
    }
    case 'ImportDefaultSpecifier':
      return { name: 'default', specifier: node.parent.source.value }
    case 'ImportNamespaceSpecifier':
      return wholeOf(node.parent.source)
    case 'ImportSpecifier':
      return {
        name: nameOf(node.imported, source),
        specifier: (node.parent as Ast.ImportDeclaration).source.value,
      }
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? wholeOf(node.moduleReference.expression)
        : undefined
    default:
      return undefined
  }
}

/** The same, and also for a name that an import declares. */
export function importBehind(node: Node, source: Source): Import | undefined {
  return importAt(variableUsedBy(node, source)?.defs[0]?.node ?? node, source)
}

/** The same, and also for a name that is taken from a `require`, as in `{ a } = require('b').c`. */
export function importDeclaring(node: Node, source: Source): Import | undefined {
  const declaration = variableUsedBy(node, source)?.defs[0]?.node
  const init = declaration?.type === 'VariableDeclarator' ? declaration.init : undefined
  return importAt(init ? baseOf(init).base : (declaration ?? node), source)
}

/** All the nodes of a file for which `importAt` has an answer. */
export const importingNodesOf = perFile(source => {
  const nodes: Node[] = []
  const hasCalls = /\b(?:import|require)\s*\(/.test(source.text)
  walk(source.code.ast, source, node => {
    if (importAt(node, source)) nodes.push(node)
    return hasCalls || /^(?:ExportNamedDeclaration|ImportDeclaration|Program)$/.test(node.type)
  })
  return nodes
})

/** The paths of Vite's `import.meta.glob`, which gives an object of modules or of their loaders. */
export const globImportsOf = perFile(source => {
  const globs: { call: Node; specifier: string }[] = []
  if (!source.text.includes('import.meta.glob')) return globs
  walk(source.code.ast, source, call => {
    if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return
    const { object, property } = call.callee
    if (object.type !== 'MetaProperty' || !isIdentifier(property, 'glob')) return
    const [paths] = call.arguments
    for (const path of paths?.type === 'ArrayExpression' ? paths.elements : [paths])
      globs.push({ call, specifier: specifierOf(path ?? undefined) })
  })
  return globs
})
