// Tests for the decorators, imports and parameters that frameworks read.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { importDeclaring } from '../../analysis/modules/imports.ts'
import { baseOf } from '../../analysis/values/places.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { placeInProjectOf } from '../../project/find-project.ts'
import { isFunction, withWrappers } from '../../source/ast.ts'
import { readersOf, variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { loadsModule } from './shapes.ts'

/** The decorators of NestJS that add to a list of what runs around a handler. */
export function addsEnhancer({ key }: Item): boolean {
  return /(?:^|\.)Use(?:Filters|Guards|Interceptors|Pipes)$/.test(key)
}

export function isDecoratorOfProject({ element }: Item, source: Source): boolean {
  const { expression } = element.entry as Ast.Decorator
  const { base } = baseOf(expression.type === 'CallExpression' ? expression.callee : expression)
  const specifier = importDeclaring(base, source)?.specifier
  if (specifier === undefined) return !!variableUsedBy(base, source)
  if (/^(?:[#./~]|(?:@|src)\/)/.test(specifier)) return true
  const place = placeInProjectOf(source)
  return !!place && place.project.resolve(specifier, place.file).length > 0
}

export function loadsAngularCompiler({ key }: Item): boolean {
  return /^@angular\/(?:compiler|platform-browser-dynamic)(?:$|\/)/.test(key)
}

export function loadsAngularPackage(item: Item): boolean {
  return /^(?:@angular\/|@ngrx\/|@?ngx?-)/.test(item.key) && loadsModule(item)
}

/** The expressions that stand for a function: itself, or the uses of its name. */
function usesOf(owner: Node, source: Source): Node[] {
  const node = withWrappers(owner)
  const declaration = node.type === 'FunctionDeclaration' ? node : node.parent
  const isNamed =
    declaration?.type === 'FunctionDeclaration' || declaration?.type === 'VariableDeclarator'
  const id = isNamed ? declaration.id : undefined
  const variable = id?.type === 'Identifier' && variableNamedBy(id, source)
  return variable ? readersOf(variable, source) : [node]
}

/** Such as `test`, `adminTest.only`, `setup`, or `base.extend` for the fixtures themselves. */
const TAKES_FIXTURES = /(?:^|\.)(?:it|setup|teardown|test|\w+Test)(?:$|\.)/
const OTHER_RUNNER = /^(?:@jest\/globals|bun:test|node:test|vitest)\b/

function isGivenToTest(use: Node, source: Source): boolean {
  const call = withWrappers(use).parent
  if (call?.type !== 'CallExpression' || call.callee === use) return false
  const { base } = baseOf(call.callee)
  if (base.type !== 'Identifier') return false
  const name = qualifiedNameOf(base, source)
  return (
    !OTHER_RUNNER.test(name) &&
    [base.name, name, qualifiedNameOf(call.callee, source)].some(each => TAKES_FIXTURES.test(each))
  )
}

/** As in `base.extend({ account: [async ({ database }, use) => {}, options] })`. */
function definesFixture(use: Node, source: Source): boolean {
  const { parent } = withWrappers(use)
  const property = parent?.type === 'ArrayExpression' ? withWrappers(parent).parent : parent
  if (property?.type !== 'Property') return false
  return usesOf(property.parent, source).some(
    ({ parent: call }) =>
      call?.type === 'CallExpression' &&
      /\.(?:extend|use)$/.test(qualifiedNameOf(call.callee, source)),
  )
}

/** Whether a pattern is the first parameter of a test, of a hook or of a fixture. */
export function areFixtures([first]: Item[], source: Source): boolean {
  const pattern = first!.element.list.container
  const owner = pattern.parent
  if (!isFunction(owner) || owner.params[0] !== pattern) return false
  return usesOf(owner, source).some(
    use => isGivenToTest(use, source) || (owner.params.length > 1 && definesFixture(use, source)),
  )
}
