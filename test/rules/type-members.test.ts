import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { table } from '../support/table.ts'

const { matches, places } = placeRows('{ b: 1; a: 1; }', '{ a: 1; b: 1; }')
const deep = pattern => ({ pattern, scope: 'deep' })

describe.each([
  ['sort-object-types', 'type T =', 'ObjectTypes', 'ObjectTypeMembers', 'TSTypeLiteral'],
  [
    'sort-interfaces',
    'interface T',
    'InterfaceProperties',
    'InterfaceMembers',
    'TSInterfaceDeclaration',
  ],
])('%s', (rule, head, id, membersId, container) => {
  const write = (...members) => `${head} {\n${members.join('\n')}\n}`
  const { filter, group, named, stays, swaps } = pairRows(write)
  const unsortedIf = useConfigurationIf => ({ type: 'unsorted', useConfigurationIf })
  const byLength = { fallbackSort: { type: 'natural' }, group: 'unknown', type: 'line-length' }

  table(rule, [
    ...reportRows(write, 'a: 1', 'b: 1', id, membersId),
    stays('b: 1; (): 1', 'a: 1'),
    stays('b: 1; new (): T', 'a: 1'),
    ...[
      ['readonly k?: T', 'k'],
      ['[k](): T', 'k'],
      ['get k(): T', 'k'],
      ["'k': T", 'k'],
      ['[8]: T', '8'],
      ['readonly [k.a]?: T', 'readonly [k.a]?'],
      ['[k.a];', '[k.a];'],
      ['[k.a]?', '[k.a]'],
      ["'f'(): T;", "'f'(): T"],
      ['readonly [k: string]: T', 'readonly [k: string]'],
      ['[k: string];', '[k: string]'],
    ].map(([member, name]) => named(member, name, 'a: 1;')),
    ...group('index-signature', 'a: 1', ['[k: string]: 1'], ['[k]: 1']),
    ...group(
      'method',
      'a: 1',
      ['m(): 1', 'get m(): 1', 'm: () => 1', 'm: (() => 1) | ((() => 2) & (() => 3))'],
      ['m: new () => T', 'm: (() => T) | null'],
    ),
    ...group('property', 'm(): 1', ['a: 1'], ['[k: string]: 1']),
    ...group('optional-member', 'a: 1', ['b?: 1', 'b?(): 1']),
    ...group('required-member', 'a?: 1', ['b: 1', '[k: string]: 1']),
    ...group('multiline-member', 'a: 1', ['b: {\n}'], ['b: {}']),
    swaps('a: 1', 'b?: {\n}', { groups: ['multiline-member', 'unknown', 'optional-member'] }),
    ...filter({ elementValuePattern: '^V$' }, 'a: 1', ['b: V'], ['b(): V', '[k: string]: V']),
    swaps('a: 2', 'b: 1', { sortBy: 'value' }),
    [
      'a member without a value stays',
      write('a: 2', 'm(): 1', 'b: 1'),
      write('b: 1', 'm(): 1', 'a: 2'),
      { options: { sortBy: 'value' } },
    ],
    swaps('a: 1', 'm(): 1', { groups: ['method', 'property'], sortBy: 'value' }),
    swaps('a: 2', 'b: 1', {
      fallbackSort: { type: 'natural' },
      sortBy: 'value',
      type: 'line-length',
    }),
    swaps('b: 1', 'a: 2', { groups: [byLength], sortBy: 'value' }),
    [
      'blank lines apply between overloads',
      write('f(): 1', 'f(a): 2'),
      write('f(): 1', '', 'f(a): 2'),
      { options: { newlinesInside: 1 } },
    ],
    ...[
      ['{ b: 1, a: 2 }', '{ a: 2, b: 1 }'],
      ['{b: 1;a: 2}', '{a: 2;b: 1}'],
      ['{ c: 1, b(): 2; a: 3, }', '{ a: 3, b(): 2; c: 1, }'],
      ['{ b: 1 /* b */; a: 2 }', '{ a: 2; b: 1 /* b */ }'],
      ['{ b: {\n}, a: 2 }', '{ a: 2, b: {\n} }'],
      ['{\nc: 1, b: 2, // b\na: 3\n}', '{\na: 3, b: 2, // b\nc: 1\n}'],
      ['{\nz: 1, get, b: 1\ny: 1\n}', '{\nb: 1, get, y: 1\nz: 1\n}'],
      ['{\nz: 1, a: 1\nget\n}', '{\na: 1, get;\nz: 1\n}'],
    ].map(([code, output]) => [
      `separators stay in ${code}`,
      `${head} ${code}`,
      `${head} ${output}`,
    ]),
    swaps('b: 1,', 'a: 2'),
    ['get does not become an accessor', write('z: 1', 'get'), write('get;', 'z: 1')],
    [
      'a property does not become a method',
      write('b', 'a: 1', '(): 2'),
      write('a: 1', 'b;', '(): 2'),
    ],
    stays('2: T', '1: T', unsortedIf({ hasNumericKeysOnly: true })),
    swaps('2: T', '1(): T', unsortedIf({ hasNumericKeysOnly: true })),
    stays('2: T', "'1': T", unsortedIf({ hasNumericKeysOnly: false })),
    stays('b: 1', 'a: 1; (): 1;', unsortedIf({ allNamesMatchPattern: '^(a|b|\\(\\): 1)$' })),
    swaps('(): 1; b: 1', 'a: 1', unsortedIf({ allNamesMatchPattern: '^[ab]$' })).with(
      2,
      write('(): 1; a: 1', 'b: 1'),
    ),
    ...matches({ matchesAstSelector: container }, [`${head} %`]),
    ...matches(
      { declarationMatchesPattern: '^T$' },
      [`${head} %`],
      [`${head.replace('T', 'U')} %`],
    ),
    ...matches(
      { declarationCommentMatchesPattern: '^k$' },
      [`// k\n${head} %`],
      [`// k\nexport ${head} %`],
    ),
  ])
})

describe('where object types are', () => {
  table('sort-object-types', [
    ...places({}, ['function f(p: %) {}', 'f<%>()'], ['interface T %']),
    ...matches(
      { declarationMatchesPattern: '^#?v$' },
      [
        'type v = %[]',
        'let v: %',
        'type T = { v: % }',
        "class C { 'v': % }",
        'class C { #v: % }',
        'interface v { m(p: %): 1 }',
      ],
      [
        'type v = { p: % }',
        'abstract class C { abstract v: % }',
        'class C { accessor v: % }',
        'function f(v: %) {}',
      ],
    ),
    ...matches({ declarationMatchesPattern: '^{ k }$' }, ['let { k }: % = o']),
    ...matches({ declarationMatchesPattern: deep('^v$') }, ['type v = { p: % }']),
    ...matches(
      { declarationCommentMatchesPattern: '^k$' },
      ['// k\nlet v: %', 'type T = { /* k */ p: % }'],
      ['// k\ntype T = { p: % }'],
    ),
    ...matches({ declarationCommentMatchesPattern: deep('^k$') }, ['// k\ntype T = { p: % }']),
  ])
})

describe('where interfaces are', () => {
  table('sort-interfaces', [
    ...places({}, [], ['type T = %']),
    ...matches({ matchesAstSelector: 'TSInterfaceBody' }, [], ['interface T %']),
    ...matches(
      { declarationMatchesPattern: deep('^v$') },
      ['interface v %'],
      ['let v = () => { interface T % }'],
    ),
    ...matches(
      { declarationCommentMatchesPattern: deep('^k$') },
      [],
      ['// k\nlet v = () => { interface T % }'],
    ),
  ])
})
