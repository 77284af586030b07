// `mergeDuplicates`: which statements may become one.

import type { Sorter } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Clause, Name } from './clauses.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { append, split } from '../../utils/base/collections.ts'
import { endsOrStartsRegion, isPartedByOptions } from '../../utils/rule/index.ts'
import { hasNote } from '../../utils/source/markers/order-notes.ts'
import { nameOf } from '../../utils/source/names.ts'
import { attributesOf } from '../../utils/source/parsers/trees.ts'
import { commentsBetween } from '../../utils/source/trivia.ts'
import { isOrdinary } from './clauses.ts'
import { isBarrier } from './imports.ts'
import { isDeclaration } from './statements.ts'

/** A statement, and those that go into it. */
export interface Merger {
  absorbed: Clause[]
  /** By local name. A default or a namespace has no `Name`. */
  bindings: Map<string, Name | undefined>
  clause: Clause
}

/** A path that needs more statements than this gets no further ones, to bound the work. */
const MOST_MERGERS = 20

function isParted(left: Import, right: Import, sorter: Sorter<Options>): boolean {
  const { source } = sorter
  return (
    isBarrier(right, sorter) ||
    hasNote(left, source) ||
    hasNote(right, source) ||
    isPartedByOptions(left, right, sorter) ||
    commentsBetween(source, left.range[0], right.range[0]).some(comment =>
      endsOrStartsRegion(comment, { file: sorter, source }),
    )
  )
}

function identityOf(node: Ast.ImportDeclaration, source: Source): string {
  const attributes = attributesOf(node).map(({ key, value }) => [nameOf(key, source), value.value])
  return JSON.stringify([node.source.value, node.importKind, attributes.sort()])
}

/** The sets of statements that load one module in one way, with no barrier between them. */
export function duplicatesIn(block: Import[], sorter: Sorter<Options>): Ast.ImportDeclaration[][] {
  return split(block, (left, right) => isParted(left, right, sorter)).flatMap(stretch => {
    const sets = new Map<string, Ast.ImportDeclaration[]>()
    for (const node of stretch)
      if (isDeclaration(node) && isOrdinary(node))
        append(sets, identityOf(node, sorter.source), node)
    return [...sets.values()].filter(set => set.length > 1)
  })
}

/** A name that is imported twice in the same words is written once, unless it has a comment. */
function repeats(name: Name | undefined, known: Name | undefined): boolean {
  return (
    !!name &&
    name.text === known?.text &&
    name.isType === known.isType &&
    name.before.length + name.after.length === 0 &&
    !name.text.includes('/')
  )
}

function bindingsOf({ names, node }: Clause): Merger['bindings'] {
  const bindings: Merger['bindings'] = new Map(
    node.specifiers.map(({ local }) => [local.name, undefined]),
  )
  for (const name of names) bindings.set(name.local, name)
  return bindings
}

function fits({ bindings, clause }: Merger, other: Clause): boolean {
  if ((clause.default && other.default) || (clause.namespace && other.namespace)) return false
  const hasDefault = !!(clause.default ?? other.default)
  const hasNamespace = !!(clause.namespace ?? other.namespace)
  const hasNames = clause.names.length + other.names.length > 0
  // `import type` takes only one of the three forms.
  if ((hasNamespace && hasNames) || (clause.isType && hasDefault && (hasNamespace || hasNames)))
    return false
  return [...bindingsOf(other)].every(
    ([local, name]) => !bindings.has(local) || repeats(name, bindings.get(local)),
  )
}

function absorb({ absorbed, bindings, clause }: Merger, other: Clause): void {
  absorbed.push(other)
  clause.default ??= other.default
  clause.namespace ??= other.namespace
  clause.layout ??= other.layout
  for (const name of other.names) if (!bindings.has(name.local)) clause.names.push(name)
  for (const [local, name] of bindingsOf(other)) bindings.set(local, name)
}

/** Each clause goes into the first one before it that has room for it. */
export function mergersOf(clauses: Clause[], mayLeave: (clause: Clause) => boolean): Merger[] {
  const mergers: Merger[] = []
  for (const clause of clauses) {
    const merger = mayLeave(clause) && mergers.find(each => fits(each, clause))
    if (merger) absorb(merger, clause)
    else if (mergers.length < MOST_MERGERS)
      mergers.push({ absorbed: [], bindings: bindingsOf(clause), clause })
  }
  return mergers.filter(({ absorbed }) => absorbed.length > 0)
}
