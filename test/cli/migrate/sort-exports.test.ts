import { noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { exportsOf, sorts } from './statements.ts'

const ID = 'sort/exports'
const type = path => `export type * from '${path}'`
const relativeLast = [{ order: 1, regex: '^\\.' }]

toolTable(ID, [
  sorts('natural, without case', undefined, exportsOf('./a', 'a-b', 'a9', 'a10', 'B')),
  sorts('caseSensitive', { caseSensitive: true }, exportsOf('B', 'a9', 'a10')),
  sorts('by locale', { natural: false }, exportsOf('a10', 'a9', 'é', 'F')),
  sorts('by unit', { caseSensitive: true, natural: false }, exportsOf('F', 'a10', 'a9', 'z', 'é')),
  [
    'exports without a path go first, and declarations stay',
    undefined,
    [...exportsOf('a'), 'export const b = 1', 'export { c }'],
    ['export { c }', 'export const b = 1', ...exportsOf('a')],
  ],
  ['equal paths keep their order', undefined, [type('a'), ...exportsOf('a', 'b'), type('b')]],
  sorts('typeOrder first', { typeOrder: 'first' }, [type('a'), ...exportsOf('a'), type('b')]),
  sorts('typeOrder last', { typeOrder: 'last' }, [...exportsOf('a'), type('a'), ...exportsOf('b')]),
  sorts('typeOrder inside groups', { groups: relativeLast, typeOrder: 'last' }, [
    ...exportsOf('a'),
    type('a'),
    ...exportsOf('./a'),
    type('./a'),
    ...exportsOf('./b'),
  ]),
  sorts(
    'every type of group, the first match winning',
    {
      groups: [
        { order: 5, type: 'default' },
        { order: 4, type: 'sourceless' },
        { order: -1, type: 'type' },
        { order: 3, regex: '^\\.' },
        { order: 1, type: 'dependency' },
        { order: 2, type: 'other' },
        { order: -2, regex: '^~' },
      ],
    },
    [type('./z'), ...exportsOf('z', '~/a', './a'), 'export type { A }', 'export default 1'],
  ),
  sorts(
    'equal orders are one group, and no match is 0',
    {
      groups: [
        { order: 0, regex: '^b' },
        { order: -1, regex: '^z', type: 'type' },
      ],
    },
    [type('y'), ...exportsOf('z', 'a', 'b', 'c')],
  ),
])

noteTable(ID, [
  ['No path is resolved', { groups: [{ order: 1, type: 'dependency' }] }, {}],
  ['"naturl" is no option', { naturl: true }, {}],
  ['inside a namespace'],
  ['`export default` does not cross'],
])
refusalTable(ID, [
  [{ typeOrder: 'top' }, 'typeOrder'],
  [{ groups: [{ type: 'default' }] }, '"order"'],
  [{ groups: [{ order: 1, type: 'local' }] }, 'groups[0].type'],
  [{ groups: [{ order: 1, regex: '(' }] }, 'groups[0].regex'],
])
