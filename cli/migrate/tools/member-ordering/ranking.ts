import type { MemberTypes } from './member-types.ts'

export interface Member {
  access?: string
  isDecorated?: boolean
  isReadonly?: boolean
  kind: string
  scope?: string
}

/** Where the tool wants each member. */
export interface Ranking {
  /** Whether optional and required members are kept apart. */
  isSplit: boolean
  rankOf(member: Member, isOptional?: boolean): number | undefined
}

export function rankingOf(listed: MemberTypes, optionalityOrder: string | undefined): Ranking {
  return {
    isSplit: !!optionalityOrder,
    rankOf(member, isOptional = false) {
      const rank = listedRankOf(member, listed)
      const goesLast = optionalityOrder === (isOptional ? 'required-first' : 'optional-first')
      return rank !== undefined && goesLast ? rank + listed.length : rank
    },
  }
}

/** The types that fit a member, the strongest first. */
function typesOf({ access, isDecorated, isReadonly, kind, scope }: Member): string[] {
  const kinds = isReadonly ? [`readonly-${kind}`, kind] : [kind]
  // The tool accepts longer names for static blocks, but never matches a block to them.
  if (!access || kind === 'static-initialization') return kinds
  const qualifiers = [isDecorated && 'decorated', scope].filter(word => !!word)
  return [
    ...qualifiers.flatMap(word =>
      kinds.flatMap(each => [`${access}-${word}-${each}`, `${word}-${each}`]),
    ),
    ...kinds.map(each => `${access}-${each}`),
    ...kinds,
  ]
}

/** A member of no listed type has no rank. */
function listedRankOf(member: Member, listed: MemberTypes): number | undefined {
  return typesOf(member)
    .map(type => listed.findIndex(entry => [entry].flat().includes(type)))
    .find(rank => rank >= 0)
}
