import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../support/table.ts'

const RULE = 'sort-decorators'
const inClass = member => `abstract class K { ${member} }`
const above = (...lines) => `${lines.join('\n')}\nclass K {}`

const TARGETS = {
  sortOnAccessors: [inClass('@B @A accessor x')],
  sortOnClasses: ['@B @A class K {}', '@B @A export class K {}', 'export @B @A class K {}'],
  sortOnMethods: ['@B @A m() {}', '@B @A get x() {}', '@B @A set x(_) {}'].map(inClass),
  sortOnParameters: ['m(@B @A p) {}', 'constructor(@B @A p) {}'].map(inClass),
  sortOnProperties: [inClass('@B @A x')],
}

describe('targets', () => {
  table(RULE, [
    ...Object.entries(TARGETS).flatMap(([option, codes]) =>
      codes.flatMap(code => [
        [code, code, code.replace('@B @A', '@A @B'), { reports: ['1:unexpectedDecoratorsOrder'] }],
        [`${code} without ${option}`, code, CLEAN, { options: { [option]: false } }],
      ]),
    ),
    ['a class expression', 'x = @B @A class {}', CLEAN],
    ...[
      '@B @A abstract x',
      '@B @A abstract accessor x',
      'constructor(@B @A private p) {}',
      'm(@B @A p = 1) {}',
      'm(@B @A { p }) {}',
    ].map(member => [member, inClass(member), CLEAN]),
  ])
})

describe('decorators', () => {
  table(RULE, [
    [
      'the name ends at the first parenthesis',
      above('@A', '@C<T>()', '@a.B(1)'),
      above('@C<T>()', '@a.B(1)', '@A'),
      {
        options: {
          customGroups: [
            { elementNamePattern: '^C<T>$', groupName: 'c' },
            { elementNamePattern: String.raw`^a\.B$`, groupName: 'b' },
          ],
          groups: ['c', 'b'],
        },
      },
    ],
    [
      'size includes arguments',
      above('@A(1, 2)', '@Bbb'),
      above('@Bbb', '@A(1, 2)'),
      { options: { type: 'line-length' } },
    ],
    [
      'only the first options count',
      above('@A', '@B'),
      CLEAN,
      { options: [{}, { order: 'desc' }] },
    ],
    [
      'spacing',
      above('@A', '', '@B'),
      above('@A', '@B'),
      { options: { newlinesInside: 0 }, reports: ['3:extraSpacingBetweenDecorators'] },
    ],
    [
      'the topmost block comment stays, with all above it',
      above('// 1', '/** 2 */', '/* 3 */', '@B', '@A'),
      above('// 1', '/** 2 */', '@A', '/* 3 */', '@B'),
    ],
    ['a line comment moves', above('// b', '@B', '@A'), above('@A', '// b', '@B')],
    [
      'a block comment of a later decorator moves',
      above('@C', '@A', '/** b */', '@B'),
      above('@A', '/** b */', '@B', '@C'),
    ],
  ])
  errorTable(RULE, '', [['options are checked on any file', { groups: ['nothing'] }, ['nothing']]])
})
