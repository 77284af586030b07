import { describe, expect, it } from 'vitest'

import { Alphabet } from '../../../utils/plan/compare/alphabet.ts'

const pair = (characterBefore, characterAfter) => ({ characterAfter, characterBefore })

describe('Alphabet', () => {
  it.each([
    ['pushCharacters', 'a', 'cbc', 'acb'],
    ['pushCharacters', [], ['b', 'a'], 'ba'],
    ['removeCharacters', 'abc', 'bz', 'ac'],
    ['removeCharacters', ['a', 'b'], ['a'], 'b'],
    ['removeUnicodeRange', 'abcd', { end: 99, start: 98 }, 'ad'],
    ['reverse', 'abc', undefined, 'cba'],
    ['sortBy', 'bca', left => (left === 'a' ? -1 : 0), 'abc'],
    ['sortByLocaleCompare', 'zäAa', 'en', 'aAäz'],
    ['sortByLocaleCompare', 'äz', 'sv', 'zä'],
    ['sortByNaturalSort', 'bAa1', undefined, '1Aab'],
    ['sortByCharCodeAt', 'aB1', undefined, '1Ba'],
    ['prioritizeCase', 'xYyX', 'uppercase', 'XYyx'],
    ['prioritizeCase', 'xYyX', 'lowercase', 'xyYX'],
    ['placeAllWithCaseBeforeAllWithOtherCase', 'x1X-', 'uppercase', '1X-x'],
    ['placeAllWithCaseBeforeAllWithOtherCase', 'x1X-', 'lowercase', 'x1-X'],
    ['placeCharacterBefore', 'abcd', pair('d', 'b'), 'adbc'],
    ['placeCharacterBefore', 'abcd', pair('a', 'd'), 'abcd'],
    ['placeCharacterAfter', 'abcd', pair('c', 'a'), 'bcad'],
    ['placeCharacterAfter', 'abcd', pair('a', 'd'), 'abcd'],
  ])('%s on %j with %j gives %j', (method, characters, argument, result) => {
    const alphabet = Alphabet.generateFrom(characters)
    expect(alphabet[method](argument)).toBe(alphabet)
    expect(alphabet.getCharacters()).toBe(result)
  })

  it.each([
    ['aa', 'once'],
    [['ab'], 'UTF-16'],
    ['😀', 'UTF-16'],
  ])('is not made from %j', (characters, words) => {
    expect(() => Alphabet.generateFrom(characters)).toThrow(words)
  })

  it.each([
    ['pushCharacters', 'a', 'already holds "a"'],
    ['pushCharacters', ['cd'], 'UTF-16'],
    ['placeCharacterBefore', pair('z', 'a'), 'not hold "z"'],
    ['placeCharacterAfter', pair('a', 'z'), 'not hold "z"'],
  ])('refuses %s with %j', (method, argument, words) => {
    expect(() => Alphabet.generateFrom('ab')[method](argument)).toThrow(words)
  })

  it.each([
    ['generateRecommendedAlphabet', 0x1_ff_ff],
    ['generateCompleteAlphabet', 0x3_ff_ff],
  ])('%s has each code point up to %i', (method, last) => {
    const characters = Alphabet[method]().getCharacters()
    expect(characters).toHaveLength(0x1_00_00 + 2 * (last - 0xff_ff))
    expect(characters.slice(97, 100)).toBe('abc')
    expect(characters.codePointAt(characters.length - 2)).toBe(last)
  })

  it('pairs s with S, although other letters share that upper case', () => {
    const characters = Alphabet.generateRecommendedAlphabet()
      .prioritizeCase('lowercase')
      .getCharacters()
    expect(characters.slice(65, 91)).toBe('abcdefghijklmnopqrstuvwxyz')
  })
})
