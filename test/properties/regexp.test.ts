import fc from 'fast-check'
import { expect, it } from 'vitest'

import { fix } from '../support/lint.ts'
import { SCALE } from './scale.ts'

const words = text => fc.constantFrom(...text.split(' '))
const joined = (item, separator, minLength, maxLength) =>
  fc.array(item, { maxLength, minLength }).map(items => items.join(separator))
const concat = (...parts) => fc.tuple(...parts).map(texts => texts.join(''))
const often = (weight, arbitrary) => ({ arbitrary, weight })

const ATOMS = String.raw`a b c a b c A B k s 1 0 - _ ſ K 😀 . \d \w \W \s \S \n \/ \x61 \p{Ll} \P{Lu}`
const MEMBERS = String.raw`a b c f k B S 1 0 7 a-c A-Z 0-9 _ ^ & ! . * ſ 😀 🎉 \d \w \W \- \] \\ \0 \x41 \uD83D \uDE00 \p{Lu}`
const MEMBERS_BY_MODE = {
  '': String.raw`- - - / [ +-- --/ \x \u \c \1 \12 a-😀 😀-\uFFFF`,
  u: String.raw`- - / [ +-- --/ 😀-😎`,
  v: String.raw`& ^ [ba] [^ca] [\w--[ba]] [[cb]&&[ba]] \q{ab|c} \q{}`,
}

function patternFor(mode) {
  const member = fc.oneof(often(3, words(MEMBERS)), words(MEMBERS_BY_MODE[mode]))
  const characterClass = concat(words('[ [ [^'), joined(member, '', 1, 6), words(']'))
  const quantifier = fc.oneof(often(4, fc.constant('')), words('? * + ?? +? {2} {0} {1,2}'))
  function disjunction(depth) {
    const terms = [
      often(10, concat(words(ATOMS), quantifier)),
      often(3, concat(characterClass, quantifier)),
      words(String.raw`^ $ \b \B \1 \2 \k<n0>`),
    ]
    if (depth > 0) {
      const inner = concat(disjunction(depth - 1), words(')'))
      terms.push(
        often(3, concat(words('(?: ( (?<name>'), inner, words(' ? {0,2}'))),
        concat(words('(?= (?! (?<= (?<!'), inner),
      )
    }
    const alternative = fc.oneof(often(15, joined(fc.oneof(...terms), '', 1, 3)), fc.constant(''))
    return joined(alternative, '|', 1, 4)
  }
  return disjunction(2).map(pattern => {
    let count = 0
    return pattern.replaceAll('<name>', () => `<n${count++}>`)
  })
}

function compiles({ flags, pattern }) {
  try {
    return pattern !== '' && !!new RegExp(pattern, flags)
  } catch {
    return false
  }
}

const literal = fc
  .oneof(
    ...Object.keys(MEMBERS_BY_MODE).map(mode =>
      fc.record({
        flags: fc.shuffledSubarray([...'dgimsy']).map(flags => mode + flags.join('')),
        pattern: patternFor(mode),
      }),
    ),
  )
  .filter(compiles)

const options = fc.record(
  {
    fallbackSort: fc.constant({ type: 'natural' }),
    groups: fc.shuffledSubarray(['alias', 'pattern']),
    ignoreAlias: fc.boolean(),
    ignoreCase: fc.boolean(),
    order: words('asc desc'),
    specialCharacters: words('keep trim remove'),
    type: words('alphabetical natural line-length'),
  },
  { requiredKeys: [] },
)

/** Each character of the pattern, some that a fused escape or a new range would add, and mixes. */
function subjectsFor(pattern, seed) {
  const own = [...new Set(`${pattern}\n\0\x01\x0F ,\`@¯KAS\uDE00\uD83D`)]
  const character = fc.oneof(fc.constantFrom(...own), words('a b c'))
  return [...own, ...fc.sample(joined(character, '', 0, 6), { numRuns: 60, seed })]
}

/** Where named groups may trade numbers, they are compared by name and the others by number. */
function resultsOf(code, subjects, keepsNumbers) {
  const regexp = new Function(`return ${code}`)()
  const openers = code.match(/\((?!\?)|\(\?<n/g) ?? []
  return subjects.map(subject => {
    regexp.lastIndex = 0
    const match = regexp.exec(subject)
    if (!match) return null
    const numbered = [...match].map((text, number) =>
      keepsNumbers || openers[number - 1] !== '(?<n' ? text : 'named',
    )
    return { index: match.index, named: { ...match.groups }, numbered, subject }
  })
}

it('one fix keeps what matches, and leaves nothing to report', { timeout: 60_000 * SCALE }, () => {
  const numRuns = 200 * SCALE
  let changed = 0
  const check = ({ flags, pattern }, chosen, safety, seed) => {
    const code = `/${pattern}/${flags}`
    const rules = { 'sort-regexp': [chosen] }
    const { left, output } = fix(code, { parser: 'espree', rules, settings: { safety } })
    expect(left).toEqual([])
    if (!output.startsWith(`/${pattern}/`)) changed++
    const subjects = subjectsFor(pattern, seed)
    const [before, after] = [code, output].map(text =>
      resultsOf(text, subjects, safety === 'strict'),
    )
    expect(after, output).toEqual(before)
  }
  fc.assert(fc.property(literal, options, words('default strict'), fc.nat(), check), {
    numRuns,
    seed: 1,
  })
  expect(changed).toBeGreaterThan(numRuns / 3)
})
