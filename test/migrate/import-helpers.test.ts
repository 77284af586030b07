import { describe, expect, it } from 'vitest'

import { convert } from '../../migrate/index.ts'
import { importTable } from './import-support.ts'

const id = 'import-helpers/order-imports'

describe(id, () => {
  // prettier-ignore
  importTable(id, [
    ['default groups', {}, '. | ./a | ../a | @/a | fs | /a', '/a | @/a | fs | ../a | ./a | .'],
    ['omitted kinds share the last rank', { groups: ['sibling'] }, '../a | b | ./a', './a | ../a | b'],
    ['patterns match first, in order', { groups: ['module', '/^react/', ['/css/', 'parent']] }, './a.css | react.css | ../a | b', 'b | react.css | ./a.css | ../a'],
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

  it('notes that a path may have two groups', () => {
    const { notes } = convert({ [id]: [2, { alphabetize: { order: 'asc' }, groups: ['type'] }] })
    expect(notes.join()).toContain('the same path')
  })

  it('notes the blank lines that are not checked', () => {
    expect(convert({ [id]: [2, { newlinesBetween: 'always' }] }).notes.join()).toContain('no group')
  })

  it.each([
    [{ groups: ['modules'] }, /groups.*Did you mean "module"/],
    [{ groups: ['/(/'] }, /groups.*invalid pattern/],
    [{ groups: ['index', ['index']] }, /groups.*twice/],
    [{ newlinesBetween: 1 }, /newlinesBetween/],
  ])('refuses %j', (options, message) => {
    expect(() => convert({ [id]: [2, options] })).toThrow(message)
  })
})
