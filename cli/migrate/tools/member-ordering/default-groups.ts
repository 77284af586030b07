// The default `memberTypes` order every kind of member alike. Groups inside groups say that in a
// fraction of the names that `classGroups` needs.

import { BODILESS_METHODS } from './class-groups.ts'

const BY_ACCESS = ['public', 'protected', 'private', '#private']
const BY_SCOPE = ['static', 'decorated', 'instance', 'abstract', '#decorated']

const kind = (groupName: string, selector: string) => ({ groupName, groups: BY_SCOPE, selector })
const modifier = (groupName: string) => ({ groupName, modifiers: [groupName] })

export const DEFAULT_CLASS_GROUPS = {
  customGroups: [
    { groupName: BODILESS_METHODS.name, ...BODILESS_METHODS.filters },
    { groupName: 'constructors', groups: BY_ACCESS, selector: 'constructor' },
    kind('getters', 'get-method'),
    kind('setters', 'set-method'),
    {
      anyOf: [{ selector: 'method' }, { selector: 'function-property' }],
      groupName: 'methods',
      groups: BY_SCOPE,
    },
    kind('accessors', 'accessor-property'),
    kind('fields', 'property'),
    { elementNamePattern: '^#', groupName: '#decorated', modifiers: ['decorated'] },
    ...['decorated', 'static', 'abstract'].map(name => ({ ...modifier(name), groups: BY_ACCESS })),
    { groupName: 'instance', groups: BY_ACCESS },
    { elementNamePattern: '^#', groupName: '#private' },
    ...['public', 'protected', 'private'].map(modifier),
  ],
  groups: [
    'index-signature',
    'fields',
    'static-block',
    'constructors',
    'accessors',
    'getters',
    'setters',
    'methods',
    { group: BODILESS_METHODS.name, pinned: true },
  ],
}
