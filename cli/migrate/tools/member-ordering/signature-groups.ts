// The members of interfaces and object types. The built-in `method` and `property` do not serve:
// the tool counts a function-typed property as a field, and a getter as no method.

import type { RankedGroup } from '../shared/groups.ts'
import type { Member, Ranking } from './ranking.ts'

interface Signature extends Member {
  mayBeOptional?: boolean
  name: string
  node?: string
}

const SIGNATURES: Signature[] = [
  {
    name: 'readonly-index-signatures',
    isReadonly: true,
    kind: 'signature',
    node: 'TSIndexSignature[readonly=true]',
  },
  { name: 'index-signature', kind: 'signature' },
  { name: 'call-signatures', kind: 'call-signature', node: 'TSCallSignatureDeclaration' },
  {
    name: 'readonly-fields',
    isReadonly: true,
    kind: 'field',
    mayBeOptional: true,
    node: 'TSPropertySignature[readonly=true]',
  },
  { name: 'fields', kind: 'field', mayBeOptional: true, node: 'TSPropertySignature' },
  { name: 'constructors', kind: 'constructor', node: 'TSConstructSignatureDeclaration' },
  { name: 'getters', kind: 'get', node: 'TSMethodSignature[kind="get"]' },
  { name: 'setters', kind: 'set', node: 'TSMethodSignature[kind="set"]' },
  {
    name: 'methods',
    kind: 'method',
    mayBeOptional: true,
    node: 'TSMethodSignature[kind="method"]',
  },
]

export function signatureGroups(ranking: Ranking): RankedGroup[] {
  const ranked = SIGNATURES.filter(
    each => !each.isReadonly || ranking.rankOf(each) !== ranking.rankOf({ kind: each.kind }),
  ).filter(each => ranking.rankOf(each) !== undefined)
  const optional = ranked
    .filter(({ mayBeOptional }) => mayBeOptional && ranking.isSplit)
    .map(each => ({
      name: `optional-${each.name}`,
      filters: { matchesAstSelector: each.node, modifiers: ['optional'] },
      rank: ranking.rankOf(each, true),
    }))
  const others = ranked.map(each => ({
    name: each.name,
    filters: each.node ? { matchesAstSelector: each.node } : undefined,
    rank: ranking.rankOf(each),
  }))
  return [...optional, ...others, { name: 'unknown', rank: undefined }]
}
