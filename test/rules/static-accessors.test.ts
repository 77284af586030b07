import { describe, expect, it } from 'vitest'

import { typeErrorsOf } from '../support/behaviour.ts'
import { fix } from '../support/lint.ts'

const setup = { filename: 'case.ts', rules: { 'sort-classes': [] } }
const GETTER = 'static get z() { return 1 }'
const join = members => `class K {\n${members.join('\n')}\n}`

describe('a static accessor', () => {
  it.each([
    [GETTER, 'static a = K.z;'],
    [GETTER, 'static a = { x: [this.z] };'],
    ['static get #z() { return 1 }', 'static a = K.#z;'],
    ['static set z(x: number) {}', 'static a = (K.z = 1);'],
  ])('stays above static code that names it: %s %s', (...members) => {
    expect(typeErrorsOf(join(members.toReversed()))).toEqual([2729])
    expect(typeErrorsOf(join(members))).toEqual([])
    expect(fix(join(members), setup)).toMatchObject({ left: [], output: join(members) })
  })

  it('stays above a static block, whatever the groups', () => {
    const output = join([GETTER, 'static { K.z }'])
    const rules = { 'sort-classes': [{ groups: ['static-block', 'unknown'] }] }
    expect(fix(output, { ...setup, rules })).toMatchObject({ left: [], output })
  })

  it.each([
    [GETTER, 'static a = other.z;'],
    [GETTER, 'static a = { f: () => K.z };'],
    [GETTER, 'static a = K.z;', 'case.js'],
  ])('is sorted otherwise: %s %s', (accessor, field, filename = 'case.ts') => {
    expect(fix(join([accessor, field]), { ...setup, filename }).output).toBe(
      join([field, accessor]),
    )
  })
})
