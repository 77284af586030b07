import { CLEAN, table } from '../support/table.ts'

const extending = list => `interface I extends ${list} {}`
const reversedIn = matchesAstSelector => ({
  options: { order: 'desc', useConfigurationIf: { matchesAstSelector } },
})

table('sort-heritage-clauses', [
  [
    'extends',
    extending('B, A'),
    extending('A, B'),
    { reports: ['1:unexpectedHeritageClausesOrder'] },
  ],
  ['implements', 'class K extends Z implements B, A {}', 'class K extends Z implements A, B {}'],
  ['a class expression', 'x = class implements B, A {}', CLEAN],
  ['JavaScript has no list', 'class K extends Z {}', CLEAN, { parser: 'espree' }],
  [
    'the name is the last identifier',
    extending('A, ns.B<T>'),
    extending('ns.B<T>, A'),
    {
      options: { customGroups: [{ elementNamePattern: '^B$', groupName: 'top' }], groups: ['top'] },
      reports: ['1:unexpectedHeritageClausesGroupOrder'],
    },
  ],
  [
    'size is the whole entry',
    extending('n.A<T>, Bbbb'),
    extending('Bbbb, n.A<T>'),
    { options: { type: 'line-length' } },
  ],
  [
    'partitions',
    extending('D, C,\n\nB, A'),
    extending('C, D,\n\nA, B'),
    { options: { partitionByNewLine: true } },
  ],
  [
    'spacing',
    extending('A,\nB'),
    extending('A,\n\nB'),
    { options: { newlinesInside: 1 }, reports: ['2:missedSpacingBetweenHeritageClauses'] },
  ],
  [
    'selecting an interface',
    extending('A, B'),
    extending('B, A'),
    reversedIn('TSInterfaceDeclaration'),
  ],
  [
    'selecting a class',
    'class K implements A, B {}',
    'class K implements B, A {}',
    reversedIn('ClassDeclaration'),
  ],
])
