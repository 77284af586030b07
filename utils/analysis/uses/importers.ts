// Starts the trail of a file at its imports of another one.

import type { Node } from '../../source/ast.ts'
import type { Trail, Value } from './trail.ts'

import { nameOf } from '../../source/names.ts'
import { globImportsOf, importAt, importingNodesOf } from '../modules/imports.ts'
import { assign } from './assignments.ts'
import { ANY_KEY, inner, liesUnder, RESULT, under } from './trail.ts'

/** `module` is the value of the other file as an object of its exports. Says whether any import takes it. */
export function followIntoImporter(
  module: Value,
  leadsThere: (specifier: string) => boolean,
  trail: Trail,
): boolean {
  const { source } = trail
  let isTaken = false
  for (const node of importingNodesOf(source)) {
    const { name, specifier } = importAt(node, source)!
    if ((name !== undefined && !liesUnder(name, module)) || !leadsThere(specifier)) continue
    isTaken ||=
      node.type !== 'ExportAllDeclaration' || !!node.exported || module.path[0] !== 'default'
    followImported(node, name === undefined ? module : inner(module), trail)
  }
  for (const { call, specifier } of globImportsOf(source)) {
    if (!leadsThere(specifier)) continue
    // Options choose between a module, one of its exports, and a function that loads either.
    for (const value of module.path.length > 0 ? [module, inner(module)] : [module])
      for (const keys of [[ANY_KEY], [ANY_KEY, RESULT]]) trail.follow(call, under(keys, value))
  }
  return isTaken
}

function followImported(node: Node, value: Value, trail: Trail): void {
  switch (node.type) {
    case 'ExportAllDeclaration':
      if (node.exported) return trail.export(nameOf(node.exported, trail.source), value)
      return value.path[0] === 'default' ? undefined : trail.export(undefined, value)
    case 'ExportSpecifier':
      return trail.export(nameOf(node.exported, trail.source), value)
    case 'TSImportEqualsDeclaration':
      return assign(node.id, value, trail)
    default:
      return 'local' in node ? assign(node.local, value, trail) : trail.follow(node, value)
  }
}
