import { describe, expect, it } from 'vitest'

import plugin from '../../../index.ts'
import { keptDuring } from '../../support/channels.ts'
import { lint } from '../../support/lint.ts'
import { CLEAN, errorTable, table } from '../../support/table.ts'

const settings = { conventions: true }
const members = names => `interface A { ${names.replaceAll(' ', ': 0; ')}: 0 }`
const rowsOf = (print, rows) =>
  rows.map(([title, before, after, options]) => [
    title,
    print(before),
    after === CLEAN ? CLEAN : print(after),
    { options },
  ])
const grouping = (pattern, groups) => ({
  customGroups: [{ elementNamePattern: pattern, groupName: 'own' }],
  groups,
})

describe('names', () =>
  table(
    'sort-interfaces',
    rowsOf(members, [
      ['in capitals', 'START_DATE END_DATE AGE', 'AGE START_DATE END_DATE'],
      ['in quotes', "'min-size' 'max-size' age", "age 'min-size' 'max-size'"],
      ['of several words', 'userCreatedAt userUpdatedAt userDeletedAt', CLEAN],
      ['in another script', 'minЦена maxЦена', CLEAN],
      ['that differ in more', 'minPrice maxCount', 'maxCount minPrice'],
      ['of one place', 'title name age', 'title age name'],
      ['the head of a record', 'id name email zone age', 'id name email age zone'],
      ['a colour', 'r g b a', CLEAN],
      ['the end of a colour', 'b a', 'a b'],
      ['a setter', 'user setUser age', 'age user setUser'],
      ['a handler without "is"', 'isOpen onOpenChange modal', CLEAN],
      ['the handler of another value', 'user setAge', 'setAge user'],
      ['a scale inside names', 'sizeXl sizeLg sizeMd', CLEAN],
      ['a jumbled scale inside names', 'sizeMd sizeXs sizeLg', 'sizeXs sizeMd sizeLg'],
      ['a jumbled scale whose runs are sorted', 'sm xs md', 'xs sm md'],
      ['a week from Sunday', 'sun mon tue sat', CLEAN],
      ['descending', 'age width height', 'width height age', { order: 'desc' }],
      ['a leading name of a later group', 'id b a', 'a b id', grouping('id', ['unknown', 'own'])],
      ['a scale in two groups', 'sm md lg', 'lg sm md', grouping('lg', ['own', 'unknown'])],
      ['the option before the setting', 'min max', 'max min', { conventions: false }],
    ]),
    { settings },
  ))

describe('unions', () =>
  table(
    'sort-union-types',
    rowsOf(
      names => `type A = ${names.replaceAll(' ', ' | ')}`,
      [
        ['either of the two may be last', 'string undefined null', CLEAN],
        ['null elsewhere is sorted', 'string null number', 'null number string'],
        ['groups place null', 'string null', 'null string', { groups: ['nullish', 'unknown'] }],
        ['a scale before null', "'sm' 'md' 'lg' null", CLEAN],
        ['null in a jumbled scale', "'md' null 'sm' 'lg'", "'sm' 'md' 'lg' null"],
        ['code is no name', '{min:0} {max:0}', '{max:0} {min:0}'],
      ],
    ),
    { settings },
  ))

describe('beside constraints', () => {
  table(
    'sort-objects',
    [
      [
        'a run of calls moves as one',
        'let n = 0; x = { width: n++, height: n++, age: 0 }',
        'let n = 0; x = { age: 0, width: n++, height: n++ }',
      ],
      [
        'a run is moved up whole',
        'let n = 0; x = { zone: 0, x: 0, y: n++, width: 0, age: n++ }',
        'let n = 0; x = { x: 0, y: n++, width: 0, age: n++, zone: 0 }',
      ],
      [
        'a sorted scale stays beside an unsorted partition',
        'x = { lg: 0, md: 0, xl: 0, ...rest, b: 0, a: 0 }',
        'x = { lg: 0, md: 0, xl: 0, ...rest, a: 0, b: 0 }',
      ],
    ],
    { settings },
  )
  table(
    'sort-classes',
    [
      [
        'overloads stay together in a run',
        'class A { show(): void; show(a?) {} hide(): void; hide(a?) {} add() {} }',
        'class A { add() {} show(): void; show(a?) {} hide(): void; hide(a?) {} }',
      ],
      [
        'what a leading name uses is moved up',
        'class A { id = this.b; b = 1 }',
        'class A { b = 1; id = this.b; }',
      ],
    ],
    { settings },
  )
  table(
    'sort-switch-case',
    [
      [
        'a scale before the default',
        "switch (a) { case 'xl': case 'lg': case 'sm': default: }",
        CLEAN,
      ],
    ],
    { settings },
  )
})

it.each([
  [members('min max'), '"min" stays before "max": they follow the convention "min max".'],
  [members('user setUser'), 'a handler follows its value'],
  [members('id age'), '"id" stays in its place: by convention, a name that says what'],
  [members('patch minor major'), 'the scale "major minor patch"'],
  ['type A = string | null', '"null" and "undefined" end a union'],
])('says which convention keeps %s', (code, words) => {
  const rules = { 'sort-interfaces': [], 'sort-union-types': [] }
  const kept = keptDuring(() => lint(code, { rules, settings }))
  expect(JSON.stringify(kept)).toContain(JSON.stringify(words).slice(1, -1))
})

it('names the scale in a report', () => {
  expect(lint(members('md xs lg'), { rules: { 'sort-interfaces': [] }, settings })).toMatchObject([
    { message: 'Move "xs" before "md" (by their scale).' },
  ])
})

it('is an option of every rule but those for imports and exports', () => {
  for (const [name, { meta }] of Object.entries(plugin.rules))
    expect('conventions' in meta.schema.items.properties, name).toBe(!/(?:im|ex)port/.test(name))
})

errorTable('sort-interfaces', members('b a'), [
  ['a wrong option', { conventions: 'yes' }, ['conventions', '"yes"', 'boolean']],
  [
    'a wrong setting',
    [],
    ['perfectionist.conventions', 'boolean'],
    { settings: { conventions: 1 } },
  ],
])
