// The tool's names for kinds of members, and which of them a member goes by.

/** An inner array is one rank. */
export type MemberTypes = (string | string[])[]

export interface Member {
  access?: string
  isDecorated?: boolean
  isReadonly?: boolean
  kind: string
  scope?: string
}

export const ACCESS = ['public', 'protected', 'private', '#private']

/** Private members are never abstract, and no type names a decorated `#private` one. */
function typesOfKind(kind: string): string[] {
  return [
    ...ACCESS.map(access => `${access}-static-${kind}`),
    ...ACCESS.slice(0, 3).map(access => `${access}-decorated-${kind}`),
    ...ACCESS.map(access => `${access}-instance-${kind}`),
    ...ACCESS.slice(0, 2).map(access => `${access}-abstract-${kind}`),
    ...[...ACCESS, 'static', 'instance', 'abstract', 'decorated'].map(word => `${word}-${kind}`),
    kind,
  ]
}

export const DEFAULT_TYPES = [
  'signature',
  'call-signature',
  ...typesOfKind('field'),
  'static-initialization',
  ...ACCESS.slice(0, 3).map(access => `${access}-constructor`),
  'constructor',
  ...['accessor', 'get', 'set', 'method'].flatMap(typesOfKind),
]

export const ALL_TYPES = [
  ...DEFAULT_TYPES,
  'readonly-signature',
  ...typesOfKind('readonly-field'),
  ...typesOfKind('static-initialization').filter(type =>
    /(?:static|instance|abstract)-s/.test(type),
  ),
]

/** Those that `interfaces` and `typeLiterals` accept. */
export const SIGNATURE_TYPES = [
  'readonly-signature',
  'signature',
  'readonly-field',
  'field',
  'method',
  'constructor',
]

/** The types that fit a member, the strongest first. */
function typesOf({ access, isDecorated, isReadonly, kind, scope }: Member): string[] {
  const kinds = isReadonly ? [`readonly-${kind}`, kind] : [kind]
  // The tool accepts longer names for static blocks, but no block ever goes by them.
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
export function rankOf(member: Member, listed: MemberTypes): number | undefined {
  return typesOf(member)
    .map(type => listed.findIndex(entry => [entry].flat().includes(type)))
    .find(rank => rank >= 0)
}
