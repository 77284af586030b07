import { describe } from 'vitest'

import {
  BY_SPELLING,
  ONE_GROUP,
  onTop,
  priorityRows,
  referenceRows,
} from '../support/declarations.ts'
import { titledRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const RULE = 'sort-classes'
const join = (...members) => `abstract class K {\n${members.join('\n')}\n}`
const { stays, swaps } = titledRows(join)

const DEFAULT_ORDER = [
  '[z: string]: 1;',
  'static y;',
  'static get x() {}',
  'protected static accessor w;',
  'protected static set v(_) {}',
  'static #u;',
  'private static get t() {}',
  'static {}',
  's;',
  'get r() {}',
  'protected q;',
  'protected get p() {}',
  'private accessor o;',
  'set #n(_) {}',
  'constructor() {}',
  'static m() {}',
  'protected static l = () => 1;',
  'private static k() {}',
  'j = function () {};',
  'protected i() {}',
  '#h() {}',
]

describe('members', () => {
  table(RULE, [
    ['the default groups', join(...DEFAULT_ORDER.toReversed()), join(...DEFAULT_ORDER)],
    [
      'a class expression, in JavaScript',
      'x = class { b; a; }',
      'x = class { a; b; }',
      { parser: 'espree', reports: ['1:unexpectedClassesOrder'] },
    ],
    [
      'a report starts at the decorators',
      join('m() {}', '@d\na'),
      join('@d\na', 'm() {}'),
      { reports: ['3:unexpectedClassesGroupOrder'] },
    ],
    [
      'no keyword is public in JavaScript too',
      'class K { #a; b; }',
      'class K { b; #a; }',
      { options: { groups: ['public-property', 'unknown'] }, parser: 'espree' },
    ],
    swaps('a quoted name', "'b'", 'a'),
    swaps('a computed name', '[o.b]', '[o.a]'),
    swaps('a private name has its hash', 'a', '#b', onTop({ elementNamePattern: '^#b$' })),
    swaps(
      'the name of an index signature',
      'a',
      'static [k: string]: 1',
      onTop({ elementNamePattern: String.raw`^static \[k: string\]$` }),
    ),
    swaps(
      'the name of a static block',
      'a',
      'static {}',
      onTop({ elementNamePattern: '^static$' }),
    ),
    swaps('the value of a field', 'a = 1', 'b = 2', onTop({ elementValuePattern: '^2$' })),
    stays(
      'functions and accessors have no value',
      ['a', 'b = () => 2', 'accessor c = 2'],
      onTop({ elementValuePattern: '2' }),
    ),
    swaps(
      'one decorator has to match',
      '@A a',
      '@A @n.B(1) b',
      onTop({ decoratorNamePattern: String.raw`^n\.B$` }),
    ),
    swaps(
      'a selector with modifiers',
      'static a',
      'static b() {}',
      onTop({ modifiers: ['static'], selector: 'method' }),
    ),
    swaps('size includes decorators', '@long a', 'bbb', { type: 'line-length' }),
    stays('size leaves out the semicolon', ['b;', 'a'], { type: 'line-length' }),
    stays('an accessor is no property', ['accessor b', 'a'], { groups: ['property'] }),
    stays('no groups sort nothing', ['b', 'a'], { groups: [] }),
    [
      'an unlisted member keeps its index',
      join('b', 'm() {}', 'a'),
      join('a', 'm() {}', 'b'),
      { options: { groups: ['property'] } },
    ],
    stays(
      'allNamesMatchPattern passes over nameless members',
      ['b', 'a', 'static {}', '[k: string]: 1'],
      { type: 'unsorted', ...ONE_GROUP, useConfigurationIf: { allNamesMatchPattern: '^[ab]$' } },
    ),
    swaps('matchesAstSelector', 'a', 'b', {
      order: 'desc',
      useConfigurationIf: { matchesAstSelector: 'ClassBody' },
    }),
    swaps('the defaults apply if no object matches', 'b', 'a', {
      order: 'desc',
      useConfigurationIf: { matchesAstSelector: 'ClassDeclaration' },
    }),
  ])
  errorTable(RULE, join('a', 'b'), [['an unknown group', { groups: ['nothing'] }, ['nothing']]])
})

describe('priorities', () => {
  const modified = (selector, modifiers) =>
    modifiers.split(' ').map(modifier => `${modifier}-${selector}`)
  table(
    RULE,
    [
      [
        '@d protected static override readonly z? = async () => 1',
        modified('property', 'static decorated override readonly protected optional async'),
      ],
      ['declare abstract readonly z', modified('property', 'declare abstract readonly public')],
      [
        'private abstract override z?(): void',
        modified('method', 'abstract override private optional'),
      ],
      [
        '@d static override async z() {}',
        modified('method', 'static decorated override public async'),
      ],
      [
        '@d static override accessor z',
        modified('accessor-property', 'static decorated override public'),
      ],
      ['abstract accessor z', modified('accessor-property', 'abstract public')],
      ['static readonly [z: string]: 1', modified('index-signature', 'static readonly')],
      ['z = () => 1', ['function-property', 'public-property']],
      ['constructor() {}', ['constructor', 'public-method']],
      ['get z() {}', ['get-method', 'public-method']],
      ['set z(_) {}', ['set-method', 'public-method']],
    ].flatMap(([entry, groups]) => priorityRows({ entry, groups, join, other: 'other' })),
  )
})

describe('overloads', () => {
  const set = ['b(long: string): void', 'b(x) {}']
  table(RULE, [
    [
      'signatures take the size of the implementation',
      join('aaaaaaaaa() {}', ...set),
      join(...set, 'aaaaaaaaa() {}'),
      { options: { type: 'line-length' } },
    ],
    swaps('signatures take its group', 'a() {}', 'b(): void\n@d b() {}', {
      groups: ['decorated-method', 'method'],
    }),
    stays(
      'without one, the last signature counts',
      ['abstract b(long: string)', 'abstract b()', 'abstract aaaa()'],
      { type: 'line-length' },
    ),
    ['a set need not be adjacent', join(set[0], 'a() {}', set[1]), join('a() {}', ...set)],
    [
      'a blank line is reported by default',
      join(set.join('\n\n')),
      join(...set),
      { reports: ['4:extraSpacingBetweenClassMembers'] },
    ],
    [
      'their own spacing wins',
      join(...set),
      join(set.join('\n\n')),
      {
        options: { newlinesBetweenOverloadSignatures: 1, newlinesInside: 0 },
        reports: ['3:missedSpacingBetweenClassMembers'],
      },
    ],
    stays('their spacing can be ignored', [set.join('\n\n')], {
      newlinesBetweenOverloadSignatures: 'ignore',
      newlinesInside: 0,
    }),
    stays('it goes with partitionByNewLine', set, {
      newlinesBetweenOverloadSignatures: 0,
      partitionByNewLine: true,
    }),
    ...[
      ['static a(): void', 'a() {}'],
      ['constructor()', 'constructor() {}'],
      ['get a() {}', 'set a(_) {}'],
      ['#a(): void', '#a() {}'],
      ["'a'(): void", "'a'() {}"],
    ].map(pair => stays(`${pair.join(' and ')} form no set`, [pair.join('\n\n')])),
  ])
})

describe('semicolons', () => {
  table(RULE, [
    ['before a member on the same line', 'class K { b = 1; a = 2 }', 'class K { a = 2; b = 1; }'],
    [
      'after a signature',
      'declare namespace N { class K { b(): void; a(): void } }',
      'declare namespace N { class K { a(): void; b(): void; } }',
    ],
    ['not after a body', 'class K { b() {} a() {} }', 'class K { a() {} b() {} }'],
    ['before a bracket', join('[b] = 1', 'a = 1'), join('a = 1;', '[b] = 1')],
    ['before a star', join('*b() {}', 'a = 1'), join('a = 1;', '*b() {}')],
    [
      'before a field named in',
      join('b = 1', 'a = 2;', 'in = 3'),
      join('a = 2;', 'b = 1;', 'in = 3'),
    ],
    ['after a field named get', join('h() {}', 'get'), join('get;', 'h() {}')],
  ])
})

describe('dependencies', () => {
  const rows = more =>
    referenceRows({ join, provider: 'z = 1;', user: value => `a = ${value};`, ...more })
  const whole = { user: member => member }
  const block = { provider: 'static z = 1;', user: body => `static { ${body} }` }
  const ignoring = { ignoreCallbackDependenciesPatterns: '^lazy$' }
  const blockFirst = { ...ignoring, groups: ['static-block', 'property'] }
  table(RULE, [
    ...rows({
      counts: [
        'this.z',
        "this['z']",
        'this?.z',
        'this[z]',
        'this.z = 2',
        'o[this.z]',
        't`${this.z}`',
        'xs.map(() => this.z)',
        '(() => this.z)()',
        'new (function () { this.z })()',
      ],
      ignores: [
        '() => this.z',
        '{ f: () => this.z }',
        'new F(() => this.z)',
        'f(() => () => this.z)',
        'K.z',
        'o.z',
        'z',
      ],
      options: ONE_GROUP,
    }),
    ...rows({
      ...whole,
      counts: ['accessor a = this.z;', '@d(this.z) a;'],
      ignores: [
        'a: typeof this.z;',
        'static a = this.z;',
        'a() { this.z }',
        'get a() { return this.z }',
      ],
      options: ONE_GROUP,
    }),
    ...['z = () => 1;', 'abstract z;', 'accessor z;'].flatMap(provider =>
      rows({ counts: ['this.z'], options: ONE_GROUP, provider }),
    ),
    ...['z() {}', 'get z() {}'].flatMap(provider =>
      rows({ ignores: ['this.z'], options: ONE_GROUP, provider }),
    ),
    ...rows({ counts: ['this.#z'], ignores: ['this.z'], provider: '#z = 1;' }),
    ...rows({
      counts: ['K.z'],
      ignores: ['this.z', 'f(K => K.z)'],
      options: ONE_GROUP,
      provider: 'static z = 1;',
    }),
    ...rows({
      counts: ['o.lazy(() => this.z)'],
      ignores: ['lazy(() => this.z)', 'lazy(this.z)'],
      options: ignoring,
    }),
    ...rows({
      ...block,
      counts: ['this.z', 'f = () => K.z', 'lazy(() => this.z)'],
      options: blockFirst,
    }),
    ...rows({
      counts: ['this.z', '{ f: () => this.z }'],
      ignores: [
        '() => this.z',
        'lazy(this.z)',
        'o[this.z]',
        't`${this.z}`',
        'import(this.z)',
        'f((p = this.z) => p)',
        'class extends this.z {}',
      ],
      options: { ...BY_SPELLING, ...ignoring, ...ONE_GROUP },
    }),
    ...rows({ ...whole, ignores: ['@d(this.z) a;'], options: BY_SPELLING }),
    ...rows({
      ...block,
      counts: [
        'for (v of this.z) {}',
        'for (v in this.z) {}',
        'for (let i = this.z; ; ) {}',
        'while (1) { this.z }',
      ],
      ignores: [
        'lazy(this.z)',
        'if (1) { this.z }',
        'switch (this.z) {}',
        'try { this.z } finally {}',
        'while (this.z) {}',
        'let [v = this.z] = o',
      ],
      options: { ...BY_SPELLING, ...blockFirst },
    }),
    [
      'the report is about the dependency',
      join('a = this.z', 'z = 1'),
      join('z = 1', 'a = this.z'),
      { reports: ['3:unexpectedClassesDependencyOrder'] },
    ],
    ['a dependency moves up', join('a = this.z', 'b', 'z'), join('z', 'a = this.z', 'b')],
    swaps('it beats groups', 'a = this.z', 'private z'),
    swaps('it applies when unsorted', 'a = this.z', 'z', { type: 'unsorted' }),
    [
      'it crosses partitions',
      join('a = this.z\n', 'z'),
      join('z\n', 'a = this.z'),
      { options: { partitionByNewLine: true } },
    ],
    swaps('a self-reference is ignored', 'b = this.b', 'a'),
    stays('a cycle is not pulled up', ['a = this.b', 'b = this.a']),
    ['no report is left on a cycle', join('a = this.z', 'z = this.y', 'y = this.z'), CLEAN],
  ])
})
