// The code that a search for dependencies passes over.

import type { Matcher } from '../../base/matcher.ts'
import type { Node } from '../../source/ast.ts'

import { isFunctionValue } from '../../source/ast.ts'
import { TYPE_KEYS } from '../../source/parsers/trees.ts'

/** Whether to pass over a node, which its parent holds under `key`. */
export type Skip = (node: Node, key: string) => boolean

export function isCalledOnTheSpot(node: Node): boolean {
  const { parent } = node
  return (
    (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') &&
    parent.callee === node
  )
}

export function isIgnoredCall(node: Node | undefined, isIgnored: Matcher | undefined): boolean {
  return (
    node?.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    !!isIgnored?.(node.callee.name)
  )
}

/** Skips what does not run at once: functions that are neither called nor passed to a call. */
export function skipsDeferred(isIgnored?: Matcher): Skip {
  return node =>
    isFunctionValue(node)
      ? node.parent.type !== 'CallExpression' && !isCalledOnTheSpot(node)
      : isIgnoredCall(node, isIgnored)
}

export const TYPE_SYNTAX = TYPE_KEYS.map(key => `.${key}`)

/**
 * The search for dependencies by spelling ignores some syntax. Name it as `NodeType`,
 * `ParentType.key` or `.key`.
 */
export function skipping(...syntax: string[]): Skip {
  const skipped = new Set(syntax)
  return (node, key) =>
    skipped.has(node.type) || skipped.has(`.${key}`) || skipped.has(`${node.parent?.type}.${key}`)
}

export const skipsNothing: Skip = () => false
