import type { Node } from './ast.ts'
import type { Source } from './source.ts'

/**
 * Visits a node and all below it, in no fixed order. Returning `false` skips a node's children.
 * `key` is the property of the parent that holds the node.
 */
export function walk(
  root: Node,
  source: Source,
  visit: (node: Node, key: string) => unknown,
): void {
  const { visitorKeys } = source.code
  const open = visit(root, '') === false ? [] : [root]
  for (let node; (node = open.pop());) {
    const keys = visitorKeys[node.type] ?? childKeysOf(node)
    // Parsers freeze these arrays, which makes `for…of` slow.
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      const value = (node as unknown as Record<string, (Node | null)[] | Node | null>)[key]
      if (Array.isArray(value)) {
        for (const child of value) if (child && visit(child, key) !== false) open.push(child)
      } else if (value && visit(value, key) !== false) {
        open.push(value)
      }
    }
  }
}

/** Whether the root, or a node below it, passes a test. `isClosed` picks those not to look into. */
export function someNode(
  root: Node,
  source: Source,
  test: (node: Node) => boolean,
  isClosed?: (node: Node) => boolean,
): boolean {
  let isFound = false
  walk(root, source, node => {
    isFound ||= test(node)
    return !isFound && !isClosed?.(node)
  })
  return isFound
}

const NOT_CHILDREN = /^(?:\w*[cC]omments|errors|parent|tokens)$/

/** For a node whose parser does not say where its children are, as in a Vue template. */
function childKeysOf(node: Node): string[] {
  const isNode = (value: unknown): boolean =>
    typeof (value as null | Partial<Node>)?.type === 'string'
  return Object.entries(node).flatMap(([key, value]) =>
    !NOT_CHILDREN.test(key) && [value].flat().some(isNode) ? key : [],
  )
}
