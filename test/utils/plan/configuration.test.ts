import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../../support/table.ts'

const ascending = 'x = { a, b }'
const descending = 'x = { b, a }'
const reversedIf = useConfigurationIf => ({ order: 'desc', useConfigurationIf })

describe('settings', () => {
  table('sort-objects', [
    ['beat defaults', ascending, descending, { settings: { order: 'desc' } }],
    [
      'lose to options',
      ascending,
      CLEAN,
      { options: { order: 'asc' }, settings: { order: 'desc' } },
    ],
    [
      'give the alphabet',
      ascending,
      descending,
      { options: { type: 'custom' }, settings: { alphabet: 'ba' } },
    ],
    [
      'are not merged deeply',
      descending,
      ascending,
      {
        options: { fallbackSort: { type: 'natural' }, type: 'line-length' },
        settings: { fallbackSort: { order: 'desc', type: 'natural' } },
      },
    ],
    [
      'are not checked if an option replaces them',
      descending,
      ascending,
      { options: { order: 'asc' }, settings: { order: 'up' } },
    ],
  ])
  table('sort-jsx-props', [
    [
      'do not add an option to a rule',
      '<X b\n// P\na />',
      '<X // P\na\nb />',
      { filename: 'case.tsx', settings: { partitionByComment: true } },
    ],
  ])
})

describe('useConfigurationIf', () => {
  table('sort-objects', [
    [
      'picks the first that holds',
      ascending,
      descending,
      { options: [reversedIf({ allNamesMatchPattern: '.' }), { order: 'asc' }] },
    ],
    [
      'uses it alone',
      descending,
      ascending,
      { options: [{ useConfigurationIf: { allNamesMatchPattern: '.' } }, { order: 'desc' }] },
    ],
    [
      'falls back on defaults',
      descending,
      ascending,
      { options: reversedIf({ allNamesMatchPattern: 'a' }) },
    ],
    [
      'needs one pattern for each name',
      ascending,
      descending,
      { options: reversedIf({ allNamesMatchPattern: ['a', 'b'] }) },
    ],
    [
      'looks across partitions',
      'x = { a, b,\n\nc }',
      CLEAN,
      { options: { ...reversedIf({ allNamesMatchPattern: '[ab]' }), partitionByNewLine: true } },
    ],
    [
      'matches the container',
      ascending,
      descending,
      { options: reversedIf({ matchesAstSelector: 'AssignmentExpression > *' }) },
    ],
    [
      'does not match an ancestor',
      ascending,
      CLEAN,
      { options: reversedIf({ matchesAstSelector: 'AssignmentExpression' }) },
    ],
    [
      'needs all conditions',
      ascending,
      CLEAN,
      {
        options: reversedIf({ allNamesMatchPattern: 'z', matchesAstSelector: 'ObjectExpression' }),
      },
    ],
  ])
  table('sort-arrays', [
    [
      'skips an array that none fits',
      'x = [b, c, a]',
      CLEAN,
      { options: reversedIf({ allNamesMatchPattern: 'z' }) },
    ],
  ])
})

describe('errors', () => {
  const partitioned = options => ({ partitionByNewLine: true, ...options })
  const longest = filters => ({
    customGroups: [{ groupName: 'x', ...filters }],
    customGroupsMatch: 'longest',
    groups: ['x'],
  })
  errorTable('sort-objects', ascending, [
    [
      'an unknown setting',
      {},
      ['settings.perfectionist.ordre', '"order"'],
      { settings: { ordre: 'asc' } },
    ],
    [
      'a wrong setting',
      {},
      ['settings.perfectionist.order', '"desc"'],
      { settings: { order: 'up' } },
    ],
    [
      'a misspelt value of a setting',
      {},
      ['Did you mean "natural"?'],
      { settings: { type: 'naturel' } },
    ],
    [
      'a RegExp object in a setting',
      {},
      ['settings.perfectionist.partitionByComment', 'as a string'],
      { settings: { partitionByComment: /a/ } },
    ],
    ['no alphabet', { type: 'custom' }, ['"alphabet" is empty']],
    [
      'no alphabet for a group',
      { groups: [{ group: 'method', type: 'custom' }] },
      ['"alphabet" is empty'],
    ],
    ['an unknown group', { groups: ['methd'] }, ['"methd"', '"method"']],
    ['a repeated modifier', { groups: ['multiline-multiline-method'] }, ['is no group']],
    ['a repeated group', { groups: ['method', ['method']] }, ['"method" twice']],
    [
      'two boundaries in a row',
      { groups: ['method', { newlinesBetween: 0 }, { newlinesBetween: 1 }] },
      ['in a row'],
    ],
    ['partitions with spacing', partitioned({ newlinesBetween: 0 }), ['"newlinesBetween" sets']],
    [
      'partitions with a boundary',
      partitioned({ groups: ['method', { newlinesBetween: 0 }] }),
      ['"newlinesBetween" sets'],
    ],
    [
      'partitions with an unlisted spaced group',
      partitioned({ customGroups: [{ groupName: 'x', newlinesInside: 0 }] }),
      ['"newlinesInside" sets'],
    ],
    [
      'filters beside anyOf',
      { customGroups: [{ anyOf: [{}], groupName: 'x', selector: 'method' }], groups: ['x'] },
      ['beside "anyOf"'],
    ],
    [
      'an invalid pattern',
      { partitionByComment: '*' },
      ['"partitionByComment"', 'invalid pattern'],
    ],
    [
      'an invalid pattern under the longest match',
      longest({ elementNamePattern: '*' }),
      ['"customGroups.x.elementNamePattern"', 'invalid pattern'],
    ],
    [
      'filters beside anyOf under the longest match',
      longest({ anyOf: [{}], selector: 'method' }),
      ['beside "anyOf"'],
    ],
    ['a RegExp object', { partitionByComment: /a/ }, ['as a string']],
    [
      'settings that are no object',
      {},
      ['settings.perfectionist', 'must be an object'],
      { settings: 'natural' },
    ],
    [
      'a comment of two lines',
      { groups: [{ commentAbove: 'a\nb' }, 'unknown'] },
      ['"commentAbove"', 'on one line'],
    ],
    ['an invalid locale', { locales: 'not a locale' }, ['"locales"', 'BCP 47']],
  ])
  errorTable('sort-exports', '', [
    ['come on every file for exports', { type: 'custom' }, ['"alphabet"']],
  ])
  table('sort-objects', [
    [
      'wait until options with a condition are used',
      ascending,
      descending,
      {
        options: [
          reversedIf({ allNamesMatchPattern: '.' }),
          { type: 'custom', useConfigurationIf: { allNamesMatchPattern: 'x' } },
        ],
      },
    ],
  ])
  errorTable('sort-objects', '', [
    ['come without a list for options that have no condition', { type: 'custom' }, ['alphabet']],
  ])
})

describe('a custom group that is not listed', () =>
  errorTable('sort-classes', '', [
    [
      'gets the nearest modifier',
      { customGroups: [{ groupName: 'x', modifiers: ['statc'] }] },
      ['Did you mean "static"'],
    ],
  ]))
