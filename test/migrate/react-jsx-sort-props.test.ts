import { expect, it } from 'vitest'

import { convert } from '../../migrate/index.ts'
import { convertedRules } from '../support/cases.ts'
import { fix } from '../support/lint.ts'

const from = options => ({ 'react/jsx-sort-props': ['error', options] })
const TALL = 'm={\n1}'

it.each([
  [{}, 'b a10 a2 Z', 'Z a10 a2 b'],
  [{ ignoreCase: true }, 'Z é b', 'b é Z'],
  [{ locale: 'sv' }, 'ä Z b', 'b Z ä'],
  [{ callbacksLast: true }, 'onBlur z once', 'once z onBlur'],
  [{ shorthandFirst: true }, 'a="" z', 'z a=""'],
  [{ shorthandLast: true }, 'a z=""', 'z="" a'],
  [{ multiline: 'first' }, `a ${TALL}`, `${TALL} a`],
  [{ multiline: 'last', shorthandLast: true }, `a ${TALL} z=""`, `z="" ${TALL} a`],
  [{ callbacksLast: true, shorthandFirst: true }, 'onA={f} onB z=""', 'z="" onB onA={f}'],
  [{ reservedFirst: true }, 'a ref key', 'key ref a'],
  [{ reservedFirst: ['ref'] }, 'key a ref', 'ref a key'],
  [{ reservedFirst: true, sortFirst: ['z', '$y'] }, 'a key $y Z z', 'z $y key Z a'],
  [{ ignoreCase: true, sortFirst: ['classname'] }, 'a className', 'className a'],
  [{ callbacksLast: true, noSortAlphabetically: true }, 'onA z a', 'z a onA'],
])('%j', (options, props, sorted) => {
  const setup = { filename: 'case.tsx', rules: convertedRules(from(options)) }
  expect(fix(`<A ${props} />`, setup)).toMatchObject({ left: [], output: `<A ${sorted} />` })
})

it('notes options that contradict each other', () => {
  expect(convert(from({ shorthandFirst: true, shorthandLast: true })).notes).toEqual([
    expect.stringContaining('shorthandLast'),
  ])
})

it('notes that the locale of the machine is not used', () => {
  expect(convert(from({ ignoreCase: true })).notes).toEqual([expect.stringContaining('en-US')])
})

it.each([{ reservedFirst: [] }, { reservedFirst: ['id'] }, { locale: 'not a tag' }])(
  'refuses %j',
  options => expect(() => convert(from(options))).toThrow(Object.keys(options)[0]),
)
