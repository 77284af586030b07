import { describe } from 'vitest'

import { CLEAN, table } from '../support/table.ts'

describe('a field that replaces a method', () =>
  table('sort-classes', [
    ['is not pulled above a use of that method', 'class A {\na = this.z\nz = 1\nz() {}\n}', CLEAN],
  ]))

describe('a line comment that moves', () =>
  table('sort-objects', [
    ['takes in no spaces', 'x = {\nb, // B\na,  \n}', 'x = {\na,\nb, // B\n}'],
  ]))

describe('includes', () =>
  table('sort-array-includes', [
    ['from a position keeps the order', '[3, 1, 2].includes(x, 1)', CLEAN],
    ['from the start does not', '[3, 1, 2].includes(x, 0)', '[1, 2, 3].includes(x, 0)'],
  ]))
