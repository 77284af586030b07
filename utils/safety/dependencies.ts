// The one dependency analysis. A rule says what its elements provide, and where to look.

import type { Skip } from '../analysis/effects/skips.ts'
import type { Graph } from '../base/graph.ts'
import type { List } from '../list/model.ts'
import type { Ast, Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { append } from '../base/collections.ts'
import { memoize } from '../base/memoize.ts'
import { variableUsedBy } from '../source/scope.ts'
import { walk } from '../source/walk.ts'

export interface Links<Entry> {
  /** The code of an entry in which references count. */
  codeOf(entry: Entry): readonly (Node | null | undefined)[]
  /** Whether a node with the right name does mean that entry. Without it, the name decides. */
  confirms?(node: Node, provider: Entry): boolean
  namesOf(provider: Entry): readonly string[]
  /** The name that a node may refer to. By default, that of an identifier. */
  nameUsedBy?(this: void, node: Node, user: Entry): string | undefined
  skipsIn(entry: Entry): Skip
}

/** Of more elements with one name, the rest are nobody's dependency: each use would link to all. */
const MOST_NAMESAKES = 16

export function identifierName(node: Node): string | undefined {
  return node.type === 'Identifier' || node.type === 'JSXIdentifier' ? node.name : undefined
}

/** For each element, the others that it refers to. `undefined` if there are none at all. */
export function findDependencies<Entry extends Span>(
  { elements, source }: Pick<List<Entry>, 'elements' | 'source'>,
  links: Links<Entry>,
): Graph | undefined {
  const { nameUsedBy = identifierName } = links
  let providers: Map<string, number[]> | undefined
  let graph: Graph | undefined

  function providersOf(name: string): number[] | undefined {
    if (!providers) {
      providers = new Map()
      for (const [index, { entry }] of elements.entries()) {
        for (const provided of links.namesOf(entry)) {
          if ((providers.get(provided)?.length ?? 0) < MOST_NAMESAKES)
            append(providers, provided, index)
        }
      }
    }
    return providers.get(name)
  }

  elements.forEach(({ entry }, user) => {
    for (const root of links.codeOf(entry)) {
      if (!root || root.type === 'Literal') continue
      const skips = links.skipsIn(entry)
      walk(root, source, (node, key) => {
        if (skips(node, key)) return false
        const name = nameUsedBy(node, entry)
        for (const provider of (name !== undefined && providersOf(name)) || []) {
          if (provider === user || links.confirms?.(node, elements[provider]!.entry) === false)
            continue
          graph ??= elements.map(() => [])
          graph[user]!.push(provider)
        }
        return true
      })
    }
  })
  return graph
}

/** Links by the variables that entries declare: through scopes, or else by spelling. */
export function variableLinks<Entry extends Span>(
  source: Source,
  declaredBy: (entry: Entry) => readonly Ast.Identifier[],
  bySpelling = false,
): Pick<Links<Entry>, 'confirms' | 'namesOf'> {
  const declared = memoize((entry: Entry) => new Set<Node | undefined>(declaredBy(entry)))
  return {
    confirms(node, provider) {
      if (bySpelling) return true
      const first = variableUsedBy(node, source)?.defs.find(({ type }) => type !== 'Type')
      return declared(provider).has(first?.name)
    },
    namesOf: entry => declaredBy(entry).map(({ name }) => name),
  }
}
