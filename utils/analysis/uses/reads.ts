// Where the file reads a variable, a member or the `this` of an object literal.

import type { Ast, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { append } from '../../base/collections.ts'
import { isClass, isFunction, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { readersOf } from '../../source/scope.ts'
import { perFile, perKey } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { propertyOf } from '../values/places.ts'
import { resolve } from '../values/variables.ts'
import { isObjectOfMember } from './syntax.ts'
import { templateBodyOf, templateNamesOf } from './template-names.ts'

/** Expressions that have one value. Most are only there to look a key up, as in `table.key`. */
export interface Reads {
  all: Node[]
  /** By key. Those that look up no known key are under `undefined`. */
  byKey: Map<string | undefined, Node[]>
}

function indexed(all: Node[]): Reads {
  const byKey: Reads['byKey'] = new Map()
  for (const node of all) {
    const member = isObjectOfMember(node) && (withWrappers(node).parent as Ast.MemberExpression)
    append(byKey, member ? propertyOf(member) : undefined, node)
  }
  return { all, byKey }
}

export const readsInTemplate = perKey((name: string, source): Reads =>
  indexed(templateNamesOf(source).outer.get(name) ?? []),
)

export const readsOfVariable = perKey((variable: Variable, source): Reads => {
  const { name, identifiers, scope } = variable
  const reads = readersOf(variable, source).filter(
    node => node !== identifiers[0] && !/^TSType(?:Query|Reference)$/.test(node.parent!.type),
  )
  const untied = scope.block.type === 'Program' && templateNamesOf(source).untied.get(name)
  return indexed(untied ? reads.concat(untied) : reads)
})

const membersByNameOf = perFile(source => {
  const accesses = new Map<string | undefined, Node[]>()
  const patterns = new Map<string | undefined, Node[]>()
  function note(node: Node): void {
    if (node.type === 'MemberExpression') append(accesses, propertyOf(node), node)
    else if (node.type === 'Property' && node.parent.type === 'ObjectPattern')
      append(patterns, staticKeyOf(node.key, node.computed), node.value)
  }
  for (const root of [source.code.ast, templateBodyOf(source)]) if (root) walk(root, source, note)
  return { accesses, patterns }
})

/**
 * Each `.name` of the file, and each target of a `{ name }` pattern, whatever the object is. A
 * template leaves out `this.`.
 */
export const readsOfMember = perKey((name: string, source): { reads: Reads; targets: Node[] } => {
  const { accesses, patterns } = membersByNameOf(source)
  const reads = [
    ...(accesses.get(name) ?? []),
    ...(templateNamesOf(source).members.get(name) ?? []),
  ]
  return { reads: indexed(reads), targets: patterns.get(name) ?? [] }
})

/** Whether the file reads a member of this name, of any object. */
export function isMemberRead(name: string, source: Source): boolean {
  const { accesses, patterns } = membersByNameOf(source)
  return accesses.has(name) || patterns.has(name)
}

const mentionsThis = perFile(({ text }) => text.includes('this'))

const NO_READS = indexed([])

export const readsOfThis = perKey(({ properties }: Ast.ObjectExpression, source): Reads => {
  if (!mentionsThis(source)) return NO_READS
  const found: Node[] = []
  for (const property of properties) {
    const method = property.type === 'Property' ? resolve(property.value, source) : undefined
    if (!isFunction(method) || method.type === 'ArrowFunctionExpression') continue
    walk(method.body, source, node => {
      if (node.type === 'ThisExpression') found.push(node)
      return (
        node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration' && !isClass(node)
      )
    })
  }
  return found.length > 0 ? indexed(found) : NO_READS
})
