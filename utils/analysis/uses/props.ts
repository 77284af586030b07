// Follows a value into the props of a component, and through a React context.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Trail, Value } from './trail.ts'

import { isClass } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { calleesOf } from '../values/callees.ts'
import { valuesOf } from '../values/variables.ts'
import { assign, followMember } from './assignments.ts'
import { asArgument, calledNameOf, callWith } from './calls.ts'
import { CONTEXT } from './known-calls.ts'
import { inner, liesUnder } from './trail.ts'

function makesContext(node: Node, source: Source): boolean {
  return node.type === 'CallExpression' && calledNameOf(node, source) === CONTEXT.maker
}

export function passAsProps({ name }: Ast.JSXOpeningElement, props: Value, trail: Trail): void {
  const { source } = trail
  const isProvider = name.type === 'JSXMemberExpression' && name.property.name === CONTEXT.provider
  const variable = variableUsedBy(isProvider ? name.object : name, source)
  const values = variable ? valuesOf(variable) : []
  if (!variable || !trail.spend(values.length)) return
  if (isProvider || values.some(node => makesContext(node, source))) {
    if (liesUnder(CONTEXT.prop, props)) assign(variable.identifiers[0]!, inner(props), trail)
    return
  }
  if (values.some(isClass)) followMember(trail.inside('props', props), trail)
  for (const node of values) callWith(calleesOf(node, source), asArgument(0, props), trail)
}

/** `<Theme.Consumer>{theme => …}</Theme.Consumer>` calls its child with the value of the context. */
export function consume(name: Ast.JSXMemberExpression, value: Value, trail: Trail): void {
  if (name.property.name !== CONTEXT.consumer || name.parent.type !== 'JSXOpeningElement') return
  for (const child of name.parent.parent.children) {
    if (child.type === 'JSXExpressionContainer')
      callWith(calleesOf(child.expression, trail.source), asArgument(0, value), trail)
  }
}
