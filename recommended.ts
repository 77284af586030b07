// The config `recommended`. Nothing here may change after its release: a change would add reports.

export const RECOMMENDED_SETTINGS = { conventions: true, safety: 'strict', type: 'natural' }

// Each rule repeats the settings, because oxlint's `extends` drops them.
const MODULE_LISTS = { partitionByNewLine: true, safety: 'strict', type: 'natural' }

// A short list is read at a glance in any order.
const OTHER_LISTS = { ...MODULE_LISTS, conventions: true, minElements: 4 }

const IMPORTS = {
  ...MODULE_LISTS,
  customGroups: [
    {
      elementNamePattern: '^(preact|react|react-dom|solid-js|svelte|vue)(/|$)',
      groupName: 'framework',
    },
  ],
  // No group is for types, so that they stay beside the values from the same path.
  groups: [
    'builtin',
    'framework',
    'external',
    ['internal', 'subpath'],
    'parent',
    ['sibling', 'index'],
    'unknown',
  ],
  internalPattern: ['^@/', '^~/', '^#', '^\\$lib(/|$)', '^src/'],
}

// An object type has no name to look it up by, so the variants of a union keep their order.
const UNIONS = {
  ...OTHER_LISTS,
  groups: ['unknown', { group: 'object', type: 'unsorted' }, 'nullish'],
}

export const RECOMMENDED_OPTIONS = {
  'sort-array-includes': OTHER_LISTS,
  'sort-enums': OTHER_LISTS,
  'sort-export-attributes': MODULE_LISTS,
  'sort-exports': MODULE_LISTS,
  'sort-import-attributes': MODULE_LISTS,
  'sort-imports': IMPORTS,
  'sort-interfaces': OTHER_LISTS,
  'sort-jsx-props': OTHER_LISTS,
  'sort-maps': OTHER_LISTS,
  'sort-named-exports': MODULE_LISTS,
  'sort-named-imports': MODULE_LISTS,
  'sort-object-types': OTHER_LISTS,
  'sort-objects': OTHER_LISTS,
  'sort-sets': OTHER_LISTS,
  'sort-union-types': UNIONS,
}
