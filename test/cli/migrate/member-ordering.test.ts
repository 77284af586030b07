import { describe, expect, it } from 'vitest'

import { DEFAULT_TYPES } from '../../../cli/migrate/tools/member-ordering/member-types.ts'
import { CLEAN } from '../../support/table.ts'
import {
  convertTool,
  fixWith,
  refusalTable,
  shuffles,
  toolTable,
} from '../../support/tool-table.ts'

const ID = '@typescript-eslint/member-ordering'
const block = (head, members) => `${head} {\n${members.join('\n')}\n}`
const sortsIn =
  head =>
  (title, choice, ...members) => [
    title,
    { default: choice },
    block(head, members.toReversed()),
    block(head, members),
  ]
const inClass = sortsIn('abstract class A')
const inInterface = sortsIn('interface A')
const byName = order => ({ memberTypes: 'never', order })

describe('classes', () =>
  toolTable(ID, [
    inClass(
      'the default kinds',
      undefined,
      '[k: string]: 1;',
      'z: 1;',
      'static {}',
      'constructor() {}',
      'accessor y: 1;',
      'get x() {}',
      'set w(v) {}',
      'v() {}',
    ),
    inClass(
      'the default scopes',
      undefined,
      'static a() {}',
      'protected static b() {}',
      'private static c() {}',
      'static #d() {}',
      '@d e() {}',
      '@d private static f() {}',
      'g() {}',
      'private h() {}',
      '#i() {}',
      'abstract j(): 1;',
      'protected abstract k(): 1;',
      '@d #l() {}',
    ),
    inClass(
      'scope beats access',
      ['private-field', 'field', 'static-field'],
      'private a: 1;',
      'b: 1;',
      'private static c: 1;',
    ),
    inClass(
      'decorated beats scope',
      ['decorated-method', 'static-method'],
      '@d static b() {}',
      'static a() {}',
    ),
    inClass(
      'readonly',
      ['readonly-field', 'field', 'private-field'],
      'readonly c: 1;',
      'b: 1;',
      'private readonly a: 1;',
    ),
    inClass(
      'readonly signatures',
      ['readonly-signature', 'signature'],
      'readonly [k: number]: 1;',
      '[k: string]: 1;',
    ),
    inClass(
      'constructors by access',
      ['private-constructor', 'field', 'constructor'],
      'private constructor() {}',
      'a: 1;',
    ),
    inClass(
      '#private is not private',
      ['#private-field', 'field', 'private-field'],
      '#c: 1;',
      'b: 1;',
      'private a: 1;',
    ),
    inClass('a function in a field is a method', ['method', 'field'], 'b = () => 1;', 'a = 1;'),
    inClass(
      'an inner array is one rank',
      { memberTypes: [['get', 'set'], 'field'], order: 'alphabetically' },
      'set b(v) {}',
      'get c() {}',
      'a: 1;',
    ),
    inClass('an unlisted member stays', ['field', 'method'], 'a: 1;', 'get b() {}', 'c() {}'),
    inClass(
      'abstract is not instance',
      ['instance-field', 'method'],
      'a: 1;',
      'abstract b: 1;',
      'c() {}',
    ),
    inClass(
      'a static block has only its bare type',
      ['static-initialization', 'field', 'public-static-static-initialization'],
      'static {}',
      'a: 1;',
    ),
    ['a rank keeps its written order', [], 'class A { b() {} a() {} }', CLEAN],
    ['bodiless methods have no rank', [], 'declare class A { a(): 1; constructor(); b: 1 }', CLEAN],
    [
      'overloads go with their implementation',
      [],
      block('class A', ['a(): 1;', '', 'a() {}', 'b: 1;']),
      block('class A', ['b: 1;', '', 'a(): 1;', 'a() {}']),
    ],
    ['a field stays after what it reads', [], 'class A { private b = 1; a = this.b }', CLEAN],
  ]))

describe('interfaces and object types', () =>
  toolTable(ID, [
    inInterface(
      'the default kinds',
      undefined,
      '[k: string]: 1;',
      '(): 1;',
      'z: () => 1;',
      'new (): 1;',
      'get y(): 1;',
      'set x(v);',
      'w(): 1;',
    ),
    inInterface(
      'readonly',
      ['readonly-field', 'field', 'readonly-signature', 'signature'],
      'readonly b: 1;',
      'a: 1;',
      'readonly [k: number]: 1;',
      '[k: string]: 1;',
    ),
    inInterface('an unlisted member stays', ['method', 'field'], 'c(): 1;', '(): 1;', 'a: 1;'),
    [
      'no member has an access',
      { default: ['public-field', 'method'] },
      'interface A { a(): 1; b: 1 }',
      CLEAN,
    ],
    sortsIn('type A =')('object types', undefined, 'b: 1;', 'a(): 1;'),
  ]))

describe('order', () =>
  toolTable(ID, [
    inClass('alphabetically', byName('alphabetically'), 'B() {}', 'a10: 1;', 'a9: 1;', '#c: 1;'),
    inClass(
      'alphabetically-case-insensitive',
      byName('alphabetically-case-insensitive'),
      'a10: 1;',
      'a9: 1;',
      'B() {}',
    ),
    inClass('natural', byName('natural'), '_: 1;', 'B() {}', 'a9: 1;', 'a10: 1;'),
    inClass(
      'natural-case-insensitive',
      byName('natural-case-insensitive'),
      'a9: 1;',
      'a10: 1;',
      'B() {}',
    ),
    inInterface(
      'signatures have names',
      byName('alphabetically'),
      'a: 1;',
      '(): 1;',
      '[k: string]: 1;',
      'new (): 1;',
      'z: 1;',
    ),
    inClass('default keeps its types', { order: 'alphabetically' }, 'b: 1;', 'c: 1;', 'a() {}'),
    [
      'classes gets no default types',
      { classes: { order: 'alphabetically' } },
      'class A { b: 1; a() {} }',
      'class A { a() {} b: 1; }',
    ],
  ]))

describe('optionalityOrder', () =>
  toolTable(ID, [
    inClass(
      'splits a class first',
      { optionalityOrder: 'required-first' },
      'd: 1;',
      'c() {}',
      'b?: 1;',
      'a?() {}',
    ),
    inInterface(
      'splits an interface first',
      { optionalityOrder: 'optional-first' },
      'd?: 1;',
      'c?(): 1;',
      'b: 1;',
      'a(): 1;',
    ),
    inClass(
      'needs no types in a class',
      { memberTypes: 'never', optionalityOrder: 'optional-first' },
      'b?() {}',
      'a: 1;',
    ),
    inInterface(
      'needs no types in an interface',
      { memberTypes: 'never', optionalityOrder: 'required-first' },
      '(): 1;',
      'a?: 1;',
    ),
  ]))

describe('places', () => {
  const HEADS = {
    classes: 'class A',
    classExpressions: 'x = class',
    interfaces: 'interface B',
    typeLiterals: 'type C =',
  }
  const code = sortedPlace =>
    Object.entries(HEADS)
      .map(([place, head]) => {
        const members = ['a: 1;', place.startsWith('class') ? 'b() {}' : 'b(): 1;']
        return block(head, place === sortedPlace ? members.toReversed() : members)
      })
      .join(';\n')
  toolTable(
    ID,
    Object.keys(HEADS).flatMap(place => [
      [
        `${place} beside never`,
        { default: 'never', [place]: ['method', 'field'] },
        code(),
        code(place),
      ],
      [`${place} beside the default`, { [place]: ['method', 'field'] }, code(), code(place)],
    ]),
  )
  it('turns on no rule for never', () =>
    expect(convertTool(ID, { default: 'never' })).toEqual({ notes: [], rules: { [ID]: 'off' } }))
})

it('turns on no rule that has a single rank and no order', () =>
  expect(Object.keys(convertTool(ID, { default: ['static-field', 'constructor'] }).rules)).toEqual([
    ID,
    'perfectionist/sort-classes',
  ]))

it('uses built-in groups where they do', () => {
  const { rules } = convertTool(ID, {
    classes: ['static-field', 'field', 'constructor'],
    default: 'never',
  })
  expect(rules['perfectionist/sort-classes'].at(-1).groups).toEqual([
    'static-property',
    'property',
    'constructor',
    { group: ['function-property', 'bodiless'], pinned: true },
  ])
})

it('notes what stays different', () =>
  expect(
    convertTool(ID, { default: { memberTypes: ['field'], optionalityOrder: 'required-first' } })
      .notes,
  ).toEqual([expect.stringContaining('side effects'), expect.stringContaining('optionalityOrder')]))

refusalTable(ID, [
  [{ default: ['private-abstract-field'] }, 'default'],
  [{ interfaces: ['public-field'] }, 'interfaces'],
  [{ classes: { order: 'random' } }, 'classes.order'],
  [{ enums: 'never' }, 'enums'],
])

describe('code that the tool accepts', () =>
  toolTable(ID, [
    ['a read in a callback', undefined, 'class A { a = computed(() => this.s); private s = 1 }'],
    [
      'a field below one that it reads',
      { default: { order: 'alphabetically' } },
      'class A { h = 1; s = 2; c = this.s }',
    ],
    [
      'a quoted method',
      { default: { order: 'alphabetically' } },
      "interface A { a(): 1; 'q-r'(\n): 1; z(): 1 }",
    ],
  ]))

it.each(['as-written', 'natural'])(
  'sorts by default as under the default types written out, with the order %s',
  order => {
    const kinds = ['N: 1;', 'N = () => 1;', 'accessor N: 1;', 'get N() {}', 'set N(v) {}', 'N() {}']
    const heads = ['', '@d '].flatMap(decorator =>
      ['', 'static '].flatMap(scope => [
        ...['', 'protected ', 'private '].map(access => `${decorator}${access}${scope}`),
        `${decorator}${scope}hash `,
      ]),
    )
    const members = [
      ...heads.flatMap(head => kinds.map(kind => head + kind)),
      ...['abstract ', 'protected abstract '].flatMap(head =>
        ['N: 1;', 'accessor N: 1;', 'get N(): 1;', 'set N(v);', 'N(): 1;'].map(kind => head + kind),
      ),
      'private constructor() {}',
      'static {}',
      '[k: string]: 1;',
    ].map((member, index) => member.replace(/hash (.*?)N/, '$1#N').replace('N', `m${index}`))
    const results = [{ order }, { memberTypes: [...DEFAULT_TYPES], order }].map(choice =>
      shuffles(members).map(list =>
        fixWith(ID, { default: choice }, block('abstract class A', list)),
      ),
    )
    expect(results[0]).toEqual(results[1])
  },
)
