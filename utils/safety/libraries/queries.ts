// Queries whose columns are matched by position: the parts of a union, and an insert from a select.

import type { Site, Trail } from '../../analysis/uses/trail.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { trailsOf } from '../../analysis/uses/across-files.ts'
import { readsOfVariable } from '../../analysis/uses/reads.ts'
import { callOf, methodOf } from '../../analysis/uses/syntax.ts'
import { isItemKey, RESULT } from '../../analysis/uses/trail.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { flatMap } from '../../base/collections.ts'
import { unwrap, withWrappers } from '../../source/ast.ts'
import { variableNamedBy } from '../../source/scope.ts'
import { reasonToKeep } from '../trail-reasons.ts'

const SET_OPERATION = /^(?:except|intersect|union)(?:All)?$/
/** In a file that imports a query, any such call may be on it. */
const CALLS_SET_OPERATION = /\.(?:except|intersect|union)(?:All)?\(/
/** The methods that give the query back. */
const CLAUSE =
  /^(?:\$dynamic|for|from|groupBy|having|limit|offset|orderBy|where|\w+Join(?:Lateral)?)$/
/** How many stages of one query are followed. Past them, it may be in a union. */
const MOST_STAGES = 50

function methodCalledOn(node: Node): Ast.CallExpression | undefined {
  const object = withWrappers(node)
  const member = object.parent!
  return member.type === 'MemberExpression' && member.object === object ? callOf(member) : undefined
}

function receiverOf(call: Node, source: Source): Node | undefined {
  const callee = call.type === 'CallExpression' ? unwrap(call.callee) : undefined
  return callee?.type === 'MemberExpression' ? resolve(callee.object, source) : undefined
}

/** Where the result of a call goes, unless that cannot be known in full. */
function fullTrailsOf(call: Node, source: Source): Trail[] | undefined {
  const trails = trailsOf(call, 'object', source, false)
  return reasonToKeep(trails, source) ? undefined : trails.all
}

/** The query is an argument, one of several that are spread, or the result of a callback. */
function matchesByPosition({ call, path, source }: Site): boolean {
  if (!call || !path.every(key => key === RESULT || isItemKey(key))) return false
  const name = qualifiedNameOf(call.callee, source!).split('.').at(-1)!
  return name === 'select' || SET_OPERATION.test(name)
}

/** A trail skips the reads of a variable that only call a method, so they are added. */
function usesOn({ source, visits }: Trail): (readonly [Node, Source])[] {
  return flatMap(visits, ({ node, value }) => {
    if (value.path.length > 0) return []
    const parent = node.parent!
    const name = parent.type === 'VariableDeclarator' ? parent.id : 'left' in parent && parent.left
    const variable = name && name.type === 'Identifier' && variableNamedBy(name, source)
    const reads = variable ? readsOfVariable(variable, source).all : []
    return [node, ...reads].map(use => [use, source] as const)
  })
}

function isMatchedByPosition(query: Node, source: Source): boolean {
  const stages = new Map([[query, source]])
  for (const [stage, file] of stages) {
    if (stages.size > MOST_STAGES) return true
    // Most stages lead straight to the next, or are run, and need no trail.
    if (stage.parent!.type === 'AwaitExpression') continue
    const trails = methodCalledOn(stage) ? [] : fullTrailsOf(stage, file)
    if (!trails || trails.some(({ sites }) => sites.some(matchesByPosition))) return true
    if (
      trails.some(
        ({ source: other }) =>
          other.filename !== file.filename && CALLS_SET_OPERATION.test(other.text),
      )
    )
      return true
    for (const [node, usedIn] of [[stage, file] as const, ...flatMap(trails, usesOn)]) {
      const next = methodCalledOn(node)
      if (next && SET_OPERATION.test(methodOf(next))) return true
      if (next && CLAUSE.test(methodOf(next))) stages.set(next, usedIn)
    }
  }
  return false
}

export function isSelectionByPosition(_: Item[], source: Source, site: Site): boolean {
  return isMatchedByPosition(site.call!, site.source ?? source)
}

/** Whether a select fills the table, or all its columns are selected into a union or an insert. */
export function isTableByPosition(_: Item[], source: Source, site: Site): boolean {
  const trails = fullTrailsOf(site.call!, site.source ?? source)
  if (!trails) return true
  return flatMap(trails, ({ sites }) => sites).some(({ call, path, source: file }) => {
    if (call?.type !== 'CallExpression' || path.length > 0) return false
    if (methodOf(call) === 'insert') {
      const next = methodCalledOn(call)
      return !!next && methodOf(next) === 'select'
    }
    const select = methodOf(call) === 'from' ? receiverOf(call, file!) : undefined
    return (
      select?.type === 'CallExpression' &&
      select.arguments.length === 0 &&
      isMatchedByPosition(call, file!)
    )
  })
}
