import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

describe('dependencies', () => {
  table('sort-enums', [
    [
      'are pulled up in sorted order',
      'enum E { A = D | C, B = 1, D = 2, C = 3 }',
      'enum E { C = 3, D = 2, A = D | C, B = 1 }',
    ],
    [
      'are pulled up through a chain',
      'enum E { A = B, B = C, C = 1 }',
      'enum E { C = 1, B = C, A = B }',
    ],
    [
      'beat unsorted',
      'enum E { A = B, B = 1 }',
      'enum E { B = 1, A = B }',
      { options: { type: 'unsorted' } },
    ],
    [
      'beat ranks',
      'enum E { B = 1, A = B }',
      CLEAN,
      { options: { customGroups: [{ elementNamePattern: 'A', groupName: 'a' }], groups: ['a'] } },
    ],
    [
      'beat partitions',
      'enum E { A = B,\n// P\nB = 1 }',
      'enum E { B = 1,\n// P\nA = B }',
      { options: { partitionByComment: true } },
    ],
    ['on oneself do not count', 'enum E { B = B, A = 1 }', 'enum E { A = 1, B = B }'],
    ['in a cycle are not pulled', 'enum E { A = B, B = A }', CLEAN],
    [
      'of a cycle are pulled',
      'enum E { A = B | C, B = A, C = 1 }',
      'enum E { C = 1, A = B | C, B = A }',
    ],
    ['on a cycle leave no report', 'enum E { A = C, B = C, C = B }', CLEAN],
  ])
  table('sort-classes', [
    [
      'move members that fit no group',
      'class C { a = this.z; z = 1; }',
      'class C { z = 1; a = this.z; }',
      { options: { groups: ['method'] } },
    ],
  ])
  table('sort-variable-declarations', [
    ['may be declared twice', 'var c, a = b, b = 1, b = a', 'var b = 1, a = b, b = a, c'],
    [
      'that are disabled stay before their users',
      'let y = 1, x = 1,\n// eslint-disable-next-line\nz = 1,\nb = z',
      'let x = 1, y = 1,\n// eslint-disable-next-line\nz = 1,\nb = z',
    ],
  ])
})

describe('overloads', () =>
  table('sort-classes', [
    [
      'travel together, in their order',
      'class C {\nb(x: 2): void\nb(x: 1): void\nb(x) {}\na() {}\n}',
      'class C {\na() {}\nb(x: 2): void\nb(x: 1): void\nb(x) {}\n}',
    ],
    [
      'have the size of the implementation',
      'class C {\nb(long: string): void\nb(x) {}\na(long) {}\n}',
      CLEAN,
      { options: { type: 'line-length' } },
    ],
  ]))

describe('without hoisting', () => {
  const shared = { options: { hoistDependencies: false } }
  table(
    'sort-classes',
    [
      ['a user waits below its dependency', 'class C { h = 1; s = 2; c = this.s }', CLEAN],
      [
        'and moves down to it',
        'class C { z = 1; a = this.z; b = 2; }',
        'class C { b = 2; z = 1; a = this.z; }',
      ],
      ['a later field is not pulled up', 'class C { a = computed(() => this.b); b = 1 }', CLEAN],
    ],
    shared,
  )
  table(
    'sort-variable-declarations',
    [['a chain moves down whole', 'let z = 1, b = z, a = b, c', 'let c, z = 1, b = z, a = b']],
    shared,
  )
})
