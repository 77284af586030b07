import fc from 'fast-check'
import { minimatch } from 'minimatch'
import { expect, it } from 'vitest'

import { patternOf } from '../../../cli/migrate/tools/import-order/glob.ts'
import { matcherOf } from '../../../utils/options/patterns.ts'

const matcherFor = (pattern, patternOptions) =>
  matcherOf(patternOf({ pattern, patternOptions }), '')
const oneOf = words => fc.constantFrom(...words.split(' '))
const joined = (part, separator, maxLength) =>
  fc.array(part, { maxLength, minLength: 1 }).map(parts => parts.join(separator))
const pathOf = (starts, segment) =>
  fc
    .tuple(fc.constantFrom(...starts), joined(segment, '/', 3), fc.constantFrom('', '', '/'))
    .map(parts => parts.join(''))

const STARTS = ['', '', '', './', '../', '/', '@/']
const PIECES = 'a b .a .css - * * ? [ab] [!a] [z-a] [z-ab] [+-9] {a,b} {a,*.css} {,a}'
const EXTENDED = '@(a|b) ?(a) +(a|b) *(a) !(a) !(a|b).css a?(b) @(a|.a) @(*.css|b) +(a).css'
const globs = pathOf(
  [...STARTS, '!'],
  fc.oneof(oneOf('** ** * a ..'), joined(oneOf(PIECES), '', 2), oneOf(EXTENDED)),
)
const paths = pathOf(STARTS, oneOf('a a b ab A z - .a a.css b.css .css . ..'))
const options = fc.record(
  { dot: fc.boolean(), matchBase: fc.boolean(), nocase: fc.boolean() },
  { requiredKeys: [] },
)

it.each([
  ['kettle', 'kettle/', true],
  ['./*', './', false],
  ['./*', './a/', true],
  ['[z-a]', 'm', false],
  ['[.]a', '.a', true],
  ['a[+-9]b', 'a/b', false],
  ['https://esm.sh/*', 'https://esm.sh/a', true],
])('%s on %s is %s', (glob, path, expected) => expect(matcherFor(glob)(path)).toBe(expected))

it('matches what minimatch matches', () => {
  fc.assert(
    fc.property(
      globs,
      options,
      fc.array(paths, { maxLength: 60, minLength: 60 }),
      (glob, given, all) => {
        expect(all.filter(matcherFor(glob, given))).toEqual(minimatch.match(all, glob, given))
      },
    ),
    { numRuns: 500, seed: 1 },
  )
})
