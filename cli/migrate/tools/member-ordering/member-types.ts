// The tool's names for kinds of members.

/** An inner array is one rank. */
export type MemberTypes = (string | string[])[]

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
