import type { ListKind } from '../list/model.ts'

import { memoize } from '../base/memoize.ts'

const EVERY_KEY: Record<keyof ListKind, undefined> = {
  commentStays: undefined,
  constrain: undefined,
  decoratorNamesOf: undefined,
  dependenciesOf: undefined,
  fixesEachPartition: undefined,
  hasName: undefined,
  holdsValueless: undefined,
  ignores: undefined,
  isCatchAll: undefined,
  isHeld: undefined,
  isInsideToken: undefined,
  isLeftAlone: undefined,
  isRestless: undefined,
  isWall: undefined,
  modifiersOf: undefined,
  nameOf: undefined,
  needsSemicolon: undefined,
  numberOf: undefined,
  onFix: undefined,
  overloadOf: undefined,
  partsOf: undefined,
  patternNameOf: undefined,
  pinsUnlisted: undefined,
  problemsOf: undefined,
  selectorsOf: undefined,
  sizeOf: undefined,
  sortTextOf: undefined,
  startsPartition: undefined,
  tierOf: undefined,
  toleratedDependenciesOf: undefined,
  valueTextOf: undefined,
  yieldsGap: undefined,
}

/** Kinds that all have one shape are much faster to read. */
export const withAllKeys = memoize((kind: ListKind): ListKind => ({ ...EVERY_KEY, ...kind }))
