import type * as Regexpp from '@eslint-community/regexpp'
import type { AST } from '@eslint-community/regexpp'

import { lazyPackage } from '../../utils/base/packages.ts'

/** Keeps every walk over a pattern well within the call stack. */
const DEEPEST_NESTING = 500

const regexpp = lazyPackage<typeof Regexpp>('@eslint-community/regexpp')

export type Disjunction = AST.Alternative['parent']

export interface Syntax {
  /** The alternatives that hold capturing groups, and whether all of those have names. */
  captures: Map<AST.Node, 'named' | 'numbered'>
  /** Everything that has several alternatives. */
  disjunctions: Disjunction[]
  hasNumericBackreference: boolean
  literal: AST.RegExpLiteral
}

/** Gives `undefined` for a literal that does not parse, or is nested too deeply. */
export function parse(text: string): Syntax | undefined {
  const { parseRegExpLiteral } = regexpp()
  let literal
  try {
    literal = parseRegExpLiteral(text)
  } catch {
    return undefined
  }
  const syntax: Syntax = {
    captures: new Map(),
    disjunctions: [],
    hasNumericBackreference: false,
    literal,
  }
  const open: [AST.Node, number][] = [[literal.pattern, 0]]
  for (const [node, depth] of open) {
    if (depth > DEEPEST_NESTING) return undefined
    if (isDisjunction(node) && node.alternatives.length > 1) syntax.disjunctions.push(node)
    if (node.type === 'CapturingGroup') noteCapture(node, syntax)
    if (node.type === 'Backreference' && typeof node.ref === 'number')
      syntax.hasNumericBackreference = true
    const isBracket = node.type !== 'Alternative' && node.type !== 'Quantifier'
    for (const child of childrenOf(node)) open.push([child, depth + Number(isBracket)])
  }
  return syntax
}

function noteCapture({ name, parent }: AST.CapturingGroup, { captures }: Syntax): void {
  for (let node: AST.Node | null = parent; node; node = node.parent) {
    if (node.type === 'Alternative' && captures.get(node) !== 'numbered')
      captures.set(node, name ? 'named' : 'numbered')
  }
}

export function isDisjunction(node: AST.Node): node is Disjunction {
  return 'alternatives' in node && node.type !== 'ClassStringDisjunction'
}

/** The parts of a node that may be or hold a list, in written order. */
export function childrenOf(node: AST.Node): readonly AST.Node[] {
  if (isDisjunction(node)) return node.alternatives
  if ('elements' in node) return node.elements
  if ('element' in node) return [node.element]
  if ('expression' in node) return [node.expression]
  return 'left' in node ? [node.left, node.right] : []
}
