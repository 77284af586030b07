import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const customGroups = ['a', 'b', 'c'].map(name => ({ elementNamePattern: name, groupName: name }))
const gap = newlinesBetween => ({ newlinesBetween })
const spaced = (newlinesBetween, ...groups) => ({
  options: { customGroups, groups, newlinesBetween },
})
const inside = (newlinesInside, more) => ({ options: { newlinesInside, ...more } })

describe('blank lines inside a rank', () =>
  table('sort-objects', [
    ['are free by default', 'x = {a,\n\n\nb}', CLEAN],
    [
      'are exact',
      'x = {a,\nb,\n\n\nc}',
      'x = {a,\n\nb,\n\nc}',
      {
        ...inside(1),
        reports: ['2:missedSpacingBetweenObjectMembers', '5:extraSpacingBetweenObjectMembers'],
      },
    ],
    ['are none once newlinesBetween is set', 'x = {a,\n\nb}', 'x = {a,\nb}', spaced(1)],
    ['can be ignored', 'x = {a,\n\nb}', CLEAN, inside('ignore', gap(1))],
    [
      'follow a group object',
      'x = {a,\nb}',
      'x = {a,\n\nb}',
      inside(0, { groups: [{ group: 'property', newlinesInside: 1 }] }),
    ],
    [
      'follow a custom group first',
      'x = {a,\nb}',
      'x = {a,\n\n\nb}',
      inside(0, {
        customGroups: [{ groupName: 'all', newlinesInside: 2 }],
        groups: [{ group: 'all', newlinesInside: 1 }],
      }),
    ],
    [
      'are free between partitions',
      'x = {a,\n// P\nb}',
      CLEAN,
      inside(1, { partitionByComment: true }),
    ],
    ['round a fraction up', 'x = {a,\nb}', 'x = {a,\n\nb}', inside(0.5)],
  ]))

describe('blank lines between ranks', () =>
  table('sort-objects', [
    ['follow the rule', 'x = {a,\nb}', 'x = {a,\n\nb}', spaced(1, 'a', 'b')],
    ['follow an entry first', 'x = {a,\n\nb}', 'x = {a,\nb}', spaced(1, 'a', gap(0), 'b')],
    [
      'are not judged on a reversed pair',
      'x = {b,\na}',
      'x = {a,\n\nb}',
      { ...spaced(1, 'a', 'b'), reports: ['2:unexpectedObjectsGroupOrder'] },
    ],
    [
      'take the largest boundary',
      'x = {a,\nc}',
      'x = {a,\n\n\nc}',
      spaced(1, 'a', gap(2), 'b', 'c'),
    ],
    [
      'prefer a number to ignore',
      'x = {a,\nc}',
      'x = {a,\n\nc}',
      spaced('ignore', 'a', gap(1), 'b', 'c'),
    ],
    ['prefer ignore to 0', 'x = {a,\n\nc}', CLEAN, spaced('ignore', 'a', gap(0), 'b', 'c')],
    [
      'take a final entry into unknown',
      'x = {a,\nz}',
      'x = {a,\n\nz}',
      spaced(0, 'a', 'b', gap(1)),
    ],
    [
      'follow the rule from the last rank into unknown',
      'x = {b,\nz}',
      'x = {b,\n\nz}',
      spaced(1, 'a', gap(0), 'b'),
    ],
    [
      'omit that boundary from an earlier rank',
      'x = {a,\n\nz}',
      'x = {a,\nz}',
      spaced(1, 'a', gap(0), 'b'),
    ],
  ]))

describe('writing blank lines', () => {
  table(
    'sort-objects',
    [
      ['on one line', 'x = { a, b }', 'x = { a, \n\nb }'],
      [
        'between a trailing comment and a leading one',
        'x = {a, // A\n// B\nb}',
        'x = {a, // A\n\n// B\nb}',
      ],
      ['above a detached comment', 'x = {a,\n\n// note\n\nb}', 'x = {a,\n\n// note\nb}'],
      ['not where the count is right', 'x = {a,\n// note\n\nb}', CLEAN],
      ['not inside a comment', 'x = {\na, /* p\nq */\nb\n}', 'x = {\na, /* p\nq */\n\nb\n}'],
      ['not counting those of a comment', 'x = {a,\n/*\n\n*/\nb}', CLEAN, inside(0)],
      ['with the line break of the file', 'x = {\r\na,\r\nb\r\n}', 'x = {\r\na,\r\n\r\nb\r\n}'],
    ],
    inside(1),
  )
  table('sort-exports', [
    ['not inside a template', "export * from 'a'\nf(`\n\n`)\nexport * from 'b'", CLEAN, inside(0)],
    [
      'before another statement',
      "export * from 'a'\nf()\nexport * from 'b'",
      "export * from 'a'\n\nf()\nexport * from 'b'",
      inside(1),
    ],
    [
      'around another statement, counting those inside it',
      "export * from 'a'\n\nf(`\n\n`)\n\nexport * from 'b'",
      "export * from 'a'\nf(`\n\n`)\nexport * from 'b'",
      inside(1),
    ],
  ])
  table('sort-enums', [
    [
      'for the pair that a dependency pushes over a boundary',
      'enum E {\nA = C,\nB = 1,\n// P\nC = 2\n}',
      'enum E {\nC = 2,\n\nA = C,\n\n// P\nB = 1\n}',
      inside(1, { partitionByComment: true }),
    ],
  ])
  table('sort-modules', [
    [
      'between decorated exports',
      '@d\nexport class B {}\n@d\nexport class A {}',
      '@d\nexport class A {}\n\n@d\nexport class B {}',
      inside(1),
    ],
    [
      'not between overloads',
      'function f(): void\n\nfunction f() {}',
      'function f(): void\nfunction f() {}',
      inside(1),
    ],
    [
      'between two implementations',
      'function f() {}\nfunction f() {}',
      'function f() {}\n\nfunction f() {}',
      inside(1),
    ],
    [
      'between overloads on request',
      'function f(): void\nfunction f() {}',
      'function f(): void\n\nfunction f() {}',
      inside(0, { newlinesBetweenOverloadSignatures: 1 }),
    ],
  ])
})
