// The custom groups: which imports belong to a rank where our own selectors would not say so.

import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { Model } from './model.ts'
import type { Kind, PathGroup } from './options.ts'

import { BUILTIN_MODULES } from '../../../../utils/base/builtin-modules.ts'
import { escapeRegExp } from '../shared/escape.ts'
import { restrict } from '../shared/import-ranks.ts'
import { literalStartOf, patternOf } from './glob.ts'
import { groupNameOf, isInUse } from './model.ts'

/** A path that is neither a package nor a file: `@/a`, `~/a`, `#a`, `$a`. */
export const ALIAS = String.raw`^(@/|[^\w@./])`
const PACKAGE = String.raw`^@?\w`

/** Our `index` takes these, and the tool's does not. */
const TYPESCRIPT_INDEX = {
  elementNamePattern: String.raw`^\./index(\.d)?\.ts$`,
  groupName: 'sibling',
}

/** Narrower kinds come before those whose selector includes them. */
const PATH_KINDS: Kind[] = [
  'private',
  'internal',
  'unknown',
  'builtin',
  'external',
  'parent',
  'index',
  'sibling',
]
const WIDER: Partial<Record<Kind, Kind[]>> = {
  builtin: ['external'],
  index: ['sibling'],
  internal: ['unknown'],
  private: ['internal', 'unknown'],
}

function mayMatch(pathGroup: PathGroup, kind: Kind, { coreModules }: Model): boolean {
  const start = literalStartOf(pathGroup)
  const overlaps = (text: string): boolean => text.startsWith(start) || start.startsWith(text)
  if (kind === 'builtin') return ['node:', ...BUILTIN_MODULES, ...coreModules].some(overlaps)
  if (kind === 'external') return /^@?(?:\w|$)/.test(start)
  if (kind === 'private') return overlaps('#')
  return kind === 'internal' || kind === 'unknown' || overlaps('.')
}

function groupsOfKind(kind: Kind, { coreModules, hasAliasGroup }: Model): CustomGroup[] {
  const groupName = groupNameOf(kind)
  if (kind === 'unknown') return [{ elementNamePattern: ALIAS, groupName }]
  const group = { groupName, selector: groupName }
  if (kind === 'external' && hasAliasGroup) return [{ ...group, elementNamePattern: PACKAGE }]
  if (kind !== 'builtin' || coreModules.length === 0) return [group]
  const elementNamePattern = `^(${coreModules.map(escapeRegExp).join('|')})(/|$)`
  return [group, { elementNamePattern, groupName }]
}

/** The kinds, with each narrower one that their groups would otherwise take in. */
function withNarrower(kinds: Kind[], model: Model): Kind[] {
  const isNeeded = (kind: Kind): boolean =>
    kinds.includes(kind) ||
    (!!WIDER[kind]?.some(wider => kinds.includes(wider)) &&
      (kind !== 'internal' || !!model.internalRegex))
  return PATH_KINDS.filter(kind => isInUse(kind, model) && isNeeded(kind))
}

function pathGroupOf(pathGroup: Model['pathGroups'][number]): CustomGroup {
  return { elementNamePattern: patternOf(pathGroup), groupName: pathGroup.name }
}

/** In the order of matching: excluded kinds, path groups, then the kinds that need a pattern. */
function pathRules(model: Model, listsAllKinds = false): CustomGroup[] {
  const { coreModules, excluded, pathGroups, ranks } = model
  const reaching = (kind: Kind) => pathGroups.filter(each => mayMatch(each, kind, model))
  const early = withNarrower(
    PATH_KINDS.filter(kind => excluded.includes(kind) && reaching(kind).length > 0),
    model,
  )
  const patterned: Kind[] = coreModules.length > 0 ? ['unknown', 'builtin'] : ['unknown']
  const late = withNarrower(
    (listsAllKinds ? PATH_KINDS : patterned).filter(kind => isInUse(kind, model)),
    model,
  )
  const sharesRank = ranks.some(rank => rank.includes('index') && rank.includes('sibling'))
  const siblings = sharesRank ? [] : [TYPESCRIPT_INDEX]
  return [
    ...(early.includes('index') ? siblings : []),
    ...early.flatMap(kind => [
      ...(excluded.includes(kind) ? [] : reaching(kind)).map(pathGroup => ({
        ...pathGroupOf(pathGroup),
        selector: groupNameOf(kind),
      })),
      ...groupsOfKind(kind, model),
    ]),
    ...pathGroups.map(pathGroupOf),
    ...(early.includes('index') ? [] : siblings),
    ...late.filter(kind => !early.includes(kind)).flatMap(kind => groupsOfKind(kind, model)),
  ]
}

/** The groups of the type imports under `sortTypesGroup`. */
export function typeGroups(model: Model, listsAllKinds = false): CustomGroup[] {
  const pathGroups = model.excluded.includes('type') ? [] : model.pathGroups
  return pathRules({ ...model, pathGroups }, listsAllKinds).map(group => restrict(group, 'type'))
}

export function valueGroups(model: Model): CustomGroup[] {
  const rules = pathRules(model)
  // If `groups` lists `type` and `sortTypesGroup` is off, a type import leaves that group only for
  // a path group.
  const takesTypes = ({ groupName }: CustomGroup): boolean =>
    !model.listed.includes('type') ||
    (!model.splitsTypes &&
      !model.excluded.includes('type') &&
      model.pathGroups.some(({ name }) => name === groupName))
  return [
    ...rules.map(group => restrict(group, 'require')),
    ...rules.map(group => (takesTypes(group) ? group : restrict(group, 'value'))),
  ]
}
