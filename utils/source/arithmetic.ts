import type { Node } from './ast.ts'

const UNARY: Record<string, (value: number) => number> = {
  '+': value => value,
  '-': value => -value,
  '~': value => ~value,
}

const BINARY: Record<string, (left: number, right: number) => number> = {
  '%': (left, right) => left % right,
  '&': (left, right) => left & right,
  '*': (left, right) => left * right,
  '**': (left, right) => left ** right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '/': (left, right) => left / right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '^': (left, right) => left ^ right,
  '|': (left, right) => left | right,
}

/** The value of an expression that is made of number literals and arithmetic alone. */
export function numberValueOf(node: Node | undefined): number | undefined {
  if (node?.type === 'UnaryExpression') {
    const value = numberValueOf(node.argument)
    return value === undefined ? undefined : UNARY[node.operator]?.(value)
  }
  if (node?.type === 'BinaryExpression') {
    const left = numberValueOf(node.left)
    const right = numberValueOf(node.right)
    return left === undefined || right === undefined
      ? undefined
      : BINARY[node.operator]?.(left, right)
  }
  return node?.type === 'Literal' && typeof node.value === 'number' ? node.value : undefined
}
