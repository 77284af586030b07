import { noteTable, refusalTable } from '../../support/tool-table.ts'
import { importTable } from './statements.ts'

const ID = 'import-helpers/order-imports'

// prettier-ignore
importTable(ID, [
  ['default groups', {}, '. | ./a | ../a | @/a | fs | /a', '/a | @/a | fs | ../a | ./a | .'],
  ['omitted kinds share the last rank', { groups: ['sibling'] }, '../a | b | ./a', './a | ../a | b'],
  ['patterns match first, in order', { groups: ['module', '/^react/', ['/css/', 'parent']] }, './a-css | react-css | ../a | b', 'b | react-css | ./a-css | ../a'],
  ['type beats a pattern', { groups: ['/a/', 'module', 'type'] }, 'type a | b | a', 'a | b | type a'],
  ['type does nothing in an inner array', { groups: [['type', 'module']] }, 'type ./a | b', 'b | type ./a'],
  ['require follows the imports', { groups: ['/b/', 'module'] }, 'require a | require b | ./a', './a | require b | require a'],
  ['some imports have no rank', {}, "./a | .. | import {} from 'a' | import b = require('b')"],
  ['always', { newlinesBetween: 'always' }, 'a | | b | ../a | | | ./a', 'a | b | | ../a | | | ./a'],
  ['always-and-inside-groups', { newlinesBetween: 'always-and-inside-groups' }, 'a | b | ./a', 'a | | b | | ./a'],
  ['never', { newlinesBetween: 'never' }, 'a | | b | | ./a', 'a | b | ./a'],
  ['whole paths by code unit', { alphabetize: { order: 'asc' } }, 'a/b | a-b | B', 'B | a-b | a/b'],
  ['descending', { alphabetize: { order: 'desc' } }, 'a | b', 'b | a'],
  ['ignoreCase', { alphabetize: { ignoreCase: true, order: 'asc' } }, 'B | b | a', 'a | b | B'],
])

noteTable(ID, [
  ['other code'],
  ['side-effect import'],
  ['the same path', { alphabetize: { order: 'asc' }, groups: ['type'] }, { groups: ['type'] }],
  ['no group', { newlinesBetween: 'always' }, {}],
])

refusalTable(ID, [
  [{ groups: ['modules'] }, /groups.*Did you mean "module"/],
  [{ groups: ['/(/'] }, /groups.*invalid pattern/],
  [{ groups: ['index', ['index']] }, /groups.*twice/],
  [{ newlinesBetween: 1 }, /newlinesBetween/],
])
