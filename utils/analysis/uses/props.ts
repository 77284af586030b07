// Follows a value into the props of a component, and through a React context.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Trail, Value } from './trail.ts'

import { isClass, isFunction } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { exportsOf } from '../modules/exports.ts'
import { calleesOf } from '../values/callees.ts'
import { isParameter, valuesOf } from '../values/variables.ts'
import { assign, followMember } from './assignments.ts'
import { asArgument, calledNameOf, callWith } from './calls.ts'
import { propRefsOf, propsReadsOf, propsTargetsOf } from './component-props.ts'
import { isKnownState } from './harmless.ts'
import { CONTEXT } from './known-calls.ts'
import { isMemberRead, readsInTemplate } from './reads.ts'
import { STYLE_PROP } from './receivers.ts'
import { inner, liesUnder, RESULT, under } from './trail.ts'

export function makesContext(node: Node, source: Source): boolean {
  return node.type === 'CallExpression' && calledNameOf(node, source) === CONTEXT.maker
}

/** The `Theme` of `<Theme.Provider>`, or else the whole name. */
function componentOf({ name }: Ast.JSXOpeningElement): Node {
  const isProvider = name.type === 'JSXMemberExpression' && name.property.name === CONTEXT.provider
  return isProvider ? name.object : name
}

export function passAsProps(tag: Ast.JSXOpeningElement, props: Value, trail: Trail): void {
  const callee = componentOf(tag)
  const variable = variableUsedBy(callee, trail.source)
  const values = variable ? valuesOf(variable) : []
  if (!trail.spend(values.length)) return
  if (variable && callee !== tag.name && liesUnder(CONTEXT.prop, props))
    assign(variable.identifiers[0]!, inner(props), trail)
  for (const node of values) passToComponent(node, props, trail)
  if (values.length > 0 && values.every(isFunction) && !isParameter(variable!)) return
  const isHarmless =
    trail.isStrict &&
    (isPlainStyle(tag, props) ||
      (values.length > 0 && values.every(node => isKnownState(node, trail.source))))
  trail.exits.push({ call: tag, callee, isHarmless, type: 'call', value: asArgument(0, props) })
}

function isPlainStyle({ name }: Ast.JSXOpeningElement, { form, path }: Value): boolean {
  const isElement = name.type === 'JSXIdentifier' && /^[a-z][a-zA-Z\d]*$/.test(name.name)
  return isElement && form === 'object' && path.join() === STYLE_PROP
}

/** `component` is what the name of a tag stands for. */
export function passToComponent(component: Node, props: Value, trail: Trail): void {
  const { source } = trail
  if (makesContext(component, source)) {
    if (liesUnder(CONTEXT.prop, props)) trail.follow(component, inner(props))
  } else if (component.type === 'Program' || component.type === 'ObjectExpression') {
    // The props of a component file, or of Vue's options, are read by their names alone.
    if (!takesProp(component, props, source)) trail.lose('use', component)
    followMember(props, trail)
    for (const target of propsTargetsOf(source)) assign(target, props, trail)
    for (const node of propsReadsOf(source)) trail.follow(node, props)
    for (const { call, prop } of propRefsOf(source))
      if (liesUnder(prop, props)) trail.follow(call, under(['value'], inner(props)))
  } else {
    if (isClass(component)) {
      trail.lose('store', component.id ?? component)
      followMember(trail.inside('props', props), trail)
    }
    callWith(calleesOf(component, source), asArgument(0, props), trail)
  }
}

/** Vue hands a prop that a component does not take to its root, and has options that get props unseen. */
function takesProp(component: Node, { path: [name = ''] }: Value, source: Source): boolean {
  if (component.type !== 'Program' || exportsOf(source).named.has('default')) return false
  return (
    !source.filename.endsWith('.vue') ||
    isMemberRead(name, source) ||
    readsInTemplate(name, source).all.length > 0
  )
}

/** `<Theme.Consumer>{theme => …}</Theme.Consumer>` calls its child with the value of the context. */
export function consume(name: Ast.JSXMemberExpression, value: Value, trail: Trail): void {
  if (value.path.includes(RESULT)) trail.lose('result')
  if (name.property.name !== CONTEXT.consumer || name.parent.type !== 'JSXOpeningElement') return
  for (const child of name.parent.parent.children) {
    if (child.type !== 'JSXExpressionContainer') continue
    const callees = calleesOf(child.expression, trail.source)
    if (!callees.isExact) trail.lose('call', child.expression)
    callWith(callees, asArgument(0, value), trail)
  }
}
