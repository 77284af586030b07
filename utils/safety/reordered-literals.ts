// `expect(hash({ a, b })).toBe(hash({ b, a }))` is about order. Sorted, it would test nothing.

import type { List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { append } from '../base/collections.ts'
import { closest, isNewArray } from '../source/ast.ts'
import { staticKeyOf } from '../source/names.ts'
import { perFile, perKey, textOf } from '../source/source.ts'
import { walk } from '../source/walk.ts'

/** Numbers that equal code shares, whatever its layout, quotes and comments. */
interface Fingerprint {
  asWritten: number
  /** The same in any order of the literals in it. */
  inAnyOrder: number
}

/** Keeps a literal if another in its statement has the same items in another order. */
export function keepReorderedLiteral(
  { elements, source }: List<Node>,
  constraints: Constraints,
): void {
  const literal = elements[0]!.entry.parent!
  const statement = closest(literal, standsAlone)
  if (!statement || elements.some(({ entry }) => hasRareKey(entry, statement, source))) return
  if (reorderedLiteralsIn(statement, source).has(literal))
    constraints.freeze({ code: 'reordered-literal' })
}

/** A longer statement is not searched for each key, which would cost its length squared. */
const LONGEST_SEARCHED = 2000

/** A key that the text of its statement has only once shows quickly that its object has no twin. */
function hasRareKey(entry: Node, statement: Node, source: Source): boolean {
  if (entry.type !== 'Property' || entry.key.type !== 'Identifier') return false
  const text = textOf(statement, source)
  const { name } = entry.key
  return (
    text.length <= LONGEST_SEARCHED &&
    !text.includes('\\') &&
    text.indexOf(name) === text.lastIndexOf(name)
  )
}

/** A statement, a member of a class, or an expression in a template. */
function standsAlone({ parent, type }: Node): boolean {
  return (
    parent?.type === 'ClassBody' ||
    /(?:Declaration|Statement|^VExpressionContainer|MustacheTag)$/.test(type)
  )
}

function itemsOf(node: Node): (Node | null)[] | undefined {
  if (node.type === 'ObjectExpression') return node.properties
  if (node.type === 'ArrayExpression') return node.elements
  return isNewArray(node) ? node.arguments : undefined
}

/** What equal items have in common, as far as it shows at a glance. */
function outlineOf(item: Node | null): string {
  if (item?.type === 'Property') return `${staticKeyOf(item.key, false)}:${outlineOf(item.value)}`
  return item?.type === 'Literal'
    ? String(item.value)
    : item?.type === 'Identifier'
      ? item.name
      : ''
}

/** The groups of more than one literal that share a key. */
function alike(literals: Node[], keyOf: (literal: Node) => number | string): Node[][] {
  const groups = new Map<number | string, Node[]>()
  for (const literal of literals) append(groups, keyOf(literal), literal)
  return [...groups.values()].filter(group => group.length > 1)
}

const reorderedLiteralsIn = perKey((statement: Node, source): Set<Node> => {
  const literals: Node[] = []
  walk(statement, source, node => {
    if ((itemsOf(node)?.length ?? 0) > 1) literals.push(node)
    return node === statement || !standsAlone(node)
  })
  // Each test costs more than the one before it.
  const twins = alike(literals, literal => itemsOf(literal)!.length)
    .flatMap(group => alike(group, literal => itemsOf(literal)!.map(outlineOf).sort().join()))
    .flatMap(group => alike(group, literal => fingerprintOf(literal, source).inAnyOrder))
  const hasSeveralOrders = (literals: Node[]): boolean =>
    new Set(literals.map(literal => fingerprintOf(literal, source).asWritten)).size > 1
  return new Set(twins.filter(hasSeveralOrders).flat())
})

const tablesOf = perFile(() => ({
  fingerprints: new Map<Node, Fingerprint>(),
  numbers: new Map<string, number>(),
}))

/** Each node of a file is read once, from the leaves up. */
function fingerprintOf(root: Node, source: Source): Fingerprint {
  const { fingerprints, numbers } = tablesOf(source)
  function numberOf(label: string, parts: number[]): number {
    const text = `${parts.join()} ${label}`
    if (!numbers.has(text)) numbers.set(text, numbers.size)
    return numbers.get(text)!
  }

  const unread: Node[] = []
  const children = new Map<Node | undefined, Node[]>()
  walk(root, source, node => {
    append(children, node.parent, node)
    if (!fingerprints.has(node)) unread.push(node)
    return !fingerprints.has(node)
  })
  for (const node of unread.reverse()) {
    const parts = children.get(node)?.map(child => fingerprints.get(child)!) ?? []
    const label =
      parts.length > 0 || itemsOf(node) ? branchLabelOf(node) : leafLabelOf(node, source)
    const written = parts.map(part => part.asWritten)
    const unordered = parts.map(part => part.inAnyOrder)
    if (itemsOf(node)) unordered.sort((left, right) => left - right)
    fingerprints.set(node, {
      asWritten: numberOf(label, written),
      inAnyOrder: numberOf(label, unordered),
    })
  }
  return fingerprints.get(root)!
}

function branchLabelOf(node: Node): string {
  return 'operator' in node ? node.type + node.operator : node.type
}

function leafLabelOf(node: Node, source: Source): string {
  const parent = node.parent!
  if (parent.type === 'Property' && parent.key === node && !parent.computed)
    return `key ${staticKeyOf(node, false)}`
  return node.type === 'Literal'
    ? `${typeof node.value} ${String(node.value)}`
    : textOf(node, source)
}
