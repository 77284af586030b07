import { noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'

const ID = 'react/jsx-sort-props'
const TALL = 'm={\n1}'

const rows = [
  [{}, 'b a10 a2 Z', 'Z a10 a2 b'],
  [{}, 'd c {...x} b a', 'c d {...x} a b'],
  [{}, 'b={i++} a={i++}', 'b={i++} a={i++}'],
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
]

toolTable(
  ID,
  rows.map(([options, props, sorted]) => [
    `${JSON.stringify(options)} on ${props}`,
    options,
    `<A ${props} />`,
    `<A ${sorted} />`,
  ]),
  'case.tsx',
)

noteTable(ID, [
  ['side effects'],
  ['on components too', { reservedFirst: true }, { reservedFirst: ['key'] }],
  ['contradict', { shorthandFirst: true, shorthandLast: true }, { shorthandLast: true }],
  ['en-US', { ignoreCase: true }, { ignoreCase: true, locale: 'sv' }],
])

refusalTable(ID, [
  [{ reservedFirst: [] }, 'reservedFirst'],
  [{ reservedFirst: ['id'] }, 'reservedFirst'],
  [{ locale: 'not a tag' }, 'locale'],
])
