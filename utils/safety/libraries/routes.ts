// Methods under decorators such as `@Get(':id')`, and the paths of OpenAPI. The first route that
// fits a request answers it.

import type { Element } from '../../list/model.ts'
import type { Source } from '../../source/source.ts'
import type { Item, Keeper } from './row.ts'

import { constantOf } from '../../analysis/values/constants.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { flatMap } from '../../base/collections.ts'
import { decoratorsOf } from '../../source/ast.ts'

interface Route {
  element: Element
  /** `undefined` fits every request. */
  segments: string[] | undefined
  verb: string
}

const VERB = /(?:^|\.)(All|Delete|Get|Head|Options|Patch|Post|Put|Sse)$/
/** Express lets a route for GET answer HEAD too. */
const ANSWERED_BY_GET = /^(?:Head|Sse)$/
const WILDCARD = /[(*+?{]/

/** Routes are compared pair by pair. In a list with more, all of them keep their order. */
const MOST_ROUTES = 300

function routesOf({ element }: Item, source: Source): Route[] {
  return flatMap(decoratorsOf(element.entry), ({ expression }) => {
    if (expression.type !== 'CallExpression') return []
    const verb = VERB.exec(qualifiedNameOf(expression.callee, source))?.[1]
    if (!verb) return []
    const given = expression.arguments[0] && resolve(expression.arguments[0], source)
    const paths = given?.type === 'ArrayExpression' ? given.elements : [given]
    return paths.map(node => {
      const path = node ? constantOf(node, source) : ''
      const isPlain = typeof path === 'string' && !WILDCARD.test(path)
      return {
        element,
        segments: isPlain ? path.toLowerCase().split('/').filter(Boolean) : undefined,
        verb: ANSWERED_BY_GET.test(verb) ? 'Get' : verb,
      }
    })
  })
}

function mayFitOneRequest(left: Route, right: Route): boolean {
  if (left.verb !== right.verb && left.verb !== 'All' && right.verb !== 'All') return false
  const [one, other] = [left.segments, right.segments]
  if (!one || !other) return true
  return (
    one.length === other.length &&
    one.every(
      (segment, index) => segment === other[index] || (segment + other[index]).includes(':'),
    )
  )
}

function overlapping(read: (item: Item, source: Source) => Route[]): Keeper {
  return (items, constraints, reason, source) => {
    const routes = flatMap(items, item => read(item, source))
    routes.forEach((later, index) => {
      if (routes.length > MOST_ROUTES) return constraints.conflict(routes, later.element, reason)
      for (const earlier of routes.slice(0, index)) {
        if (earlier.element !== later.element && mayFitOneRequest(earlier, later))
          constraints.keepBefore(earlier.element, later.element, reason)
      }
    })
  }
}

export const overlappingRoutes = overlapping(routesOf)

/** Keys such as `/users/{id}`. A router may pick the path before it looks at the verb. */
export const overlappingPathTemplates = overlapping(({ element, key }) => {
  const path = key.replaceAll('{', ':')
  const segments = WILDCARD.test(path) ? undefined : path.toLowerCase().split('/').filter(Boolean)
  return [{ element, segments, verb: 'All' }]
})
