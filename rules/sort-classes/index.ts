import {
  allNamesMatch,
  decoratorNamePattern,
  defineSortRule,
  elementValuePattern,
  messageIdsWithDependencies,
} from '../../utils/rule/index.ts'
import { dependencyOptions, newlinesBetweenOverloadSignatures } from '../shared/options.ts'
import { isMember, members } from './members.ts'

const STATIC = ['static-', 'protected-static-', 'private-static-']
const INSTANCE = ['', 'protected-', 'private-']

function fieldGroups(prefix: string): string[][] {
  return [
    [`${prefix}property`, `${prefix}accessor-property`],
    [`${prefix}get-method`, `${prefix}set-method`],
  ]
}

function methodGroup(prefix: string): string[] {
  return [`${prefix}method`, `${prefix}function-property`]
}

export default defineSortRule({
  name: 'sort-classes',
  description: 'Sort the members of classes',
  conditions: { allNamesMatchPattern: allNamesMatch(member => 'key' in member) },
  defaults: {
    groups: [
      'index-signature',
      ...STATIC.flatMap(fieldGroups),
      'static-block',
      ...INSTANCE.flatMap(fieldGroups),
      'constructor',
      ...[...STATIC, ...INSTANCE].map(methodGroup),
      'unknown',
    ],
  },
  filters: { decoratorNamePattern, elementValuePattern },
  lists: { ClassBody: (node, { sort }) => sort(node.body.filter(isMember), members) },
  messageIds: messageIdsWithDependencies('Classes', 'ClassMembers'),
  modifiers: [
    'static',
    'declare',
    'abstract',
    'decorated',
    'override',
    'readonly',
    'protected',
    'private',
    'public',
    'optional',
    'async',
  ],
  options: { ...dependencyOptions, newlinesBetweenOverloadSignatures },
  pinsUnlisted: true,
  selectors: [
    'index-signature',
    'static-block',
    'constructor',
    'get-method',
    'set-method',
    'function-property',
    'accessor-property',
    'property',
    'method',
  ],
})
