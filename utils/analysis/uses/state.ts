// The pair of a state and its setter, as in `const [size, setSize] = useState()`.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Trail, Value } from './trail.ts'

import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { calleesOf } from '../values/callees.ts'
import { asArgument, callWith } from './calls.ts'
import { readsOfVariable } from './reads.ts'
import { callOf } from './syntax.ts'

/** The pair that a call sets the state of. */
export function pairSetBy(
  { callee }: { callee: Node },
  source: Source,
): Ast.ArrayPattern | undefined {
  if (callee.type !== 'Identifier' || !callee.name.startsWith('set')) return undefined
  const id = variableUsedBy(callee, source)?.identifiers[0]
  return id?.parent.type === 'ArrayPattern' && id.parent.elements[1] === id ? id.parent : undefined
}

/** The call that a pair is taken from. */
export function makerOf({ parent }: Ast.ArrayPattern): Node | undefined {
  const init = parent.type === 'VariableDeclarator' ? parent.init : undefined
  return init?.type === 'CallExpression' ? init : undefined
}

/** `setSize(size => …)` hands the state to a function. */
export function passToUpdaters(pair: Ast.ArrayPattern, state: Value, trail: Trail): void {
  const { source } = trail
  const setter = pair.elements[1]
  const variable = setter?.type === 'Identifier' && makerOf(pair) && variableNamedBy(setter, source)
  const uses = variable ? readsOfVariable(variable, source).all : []
  if (!trail.spend(uses.length)) return
  for (const use of uses) {
    const call = callOf(use)
    if (!call) trail.lose('use', use)
    else if (call.arguments[0])
      callWith(calleesOf(call.arguments[0], source), asArgument(0, state), trail)
  }
}
