import { compare } from 'natural-orderby'

import { supportedLocaleOf } from './locale.ts'

type LetterCase = 'lowercase' | 'uppercase'

interface CharacterPair {
  characterAfter: string
  characterBefore: string
}

/**
 * Builds the value of the `alphabet` option. Each method but `getCharacters` changes it in place.
 */
export class Alphabet {
  #characters: string[]

  private constructor(characters: string[]) {
    this.#characters = characters
  }

  /** These characters, in this order. */
  static generateFrom(values: string | string[]): Alphabet {
    const characters = singleCharacters(values)
    if (new Set(characters).size < characters.length) {
      throw new Error('An alphabet holds each character once. Remove the repeated ones.')
    }
    return new Alphabet(characters)
  }

  /** The code points up to U+1FFFF. */
  static generateRecommendedAlphabet(): Alphabet {
    return new Alphabet(codePointsBelow(0x2_00_00))
  }

  /** The code points up to U+3FFFF. */
  static generateCompleteAlphabet(): Alphabet {
    return new Alphabet(codePointsBelow(0x4_00_00))
  }

  /** The value for the `alphabet` option. */
  getCharacters(): string {
    return this.#characters.join('')
  }

  /** Appends characters that it does not hold yet. */
  pushCharacters(values: string | string[]): this {
    const added = new Set(singleCharacters(values))
    const held = this.#characters.find(character => added.has(character))
    if (held !== undefined)
      throw new Error(`The alphabet already holds "${held}". Remove it first.`)
    return this.#set([...this.#characters, ...added])
  }

  removeCharacters(values: string | string[]): this {
    const removed = new Set(values)
    return this.#set(this.#characters.filter(character => !removed.has(character)))
  }

  /** Removes the code points from `start` to `end`, both included. */
  removeUnicodeRange({ end, start }: { end: number; start: number }): this {
    return this.#set(
      this.#characters.filter(each => each.codePointAt(0)! < start || each.codePointAt(0)! > end),
    )
  }

  reverse(): this {
    return this.#set(this.#characters.reverse())
  }

  sortBy(comparator: (left: string, right: string) => number): this {
    return this.#set(this.#characters.sort(comparator))
  }

  sortByLocaleCompare(locales?: Intl.LocalesArgument): this {
    return this.sortBy(new Intl.Collator(supportedLocaleOf(locales)).compare)
  }

  sortByNaturalSort(locale?: string): this {
    return this.sortBy(compare({ locale: supportedLocaleOf(locale || []) }))
  }

  sortByCharCodeAt(): this {
    return this.sortBy((left, right) => left.charCodeAt(0) - right.charCodeAt(0))
  }

  /** Swaps the two cases of each letter where the other one comes first. */
  prioritizeCase(first: LetterCase): this {
    const positions = new Map(this.#characters.map((character, position) => [character, position]))
    for (const [lower, lowerAt] of positions) {
      const upper = lower.toUpperCase()
      const upperAt = positions.get(upper)
      // `ſ` and `s` share an upper case, whose one partner is `s`.
      if (upperAt === undefined || upper.toLowerCase() !== lower) continue
      if (lowerAt < upperAt === (first === 'lowercase')) continue
      this.#characters[lowerAt] = upper
      this.#characters[upperAt] = lower
    }
    return this
  }

  /** Moves the letters of the other case to the end. */
  placeAllWithCaseBeforeAllWithOtherCase(first: LetterCase): this {
    const goesLast = (character: string): boolean =>
      character !== (first === 'lowercase' ? character.toLowerCase() : character.toUpperCase())
    return this.#set([
      ...this.#characters.filter(each => !goesLast(each)),
      ...this.#characters.filter(goesLast),
    ])
  }

  /** Moves `characterBefore` to just before `characterAfter`, unless it is earlier already. */
  placeCharacterBefore({ characterAfter, characterBefore }: CharacterPair): this {
    const [from, to] = [this.#positionOf(characterBefore), this.#positionOf(characterAfter)]
    return from > to ? this.#move(from, to) : this
  }

  /** Moves `characterAfter` to just after `characterBefore`, unless it is later already. */
  placeCharacterAfter({ characterAfter, characterBefore }: CharacterPair): this {
    const [to, from] = [this.#positionOf(characterBefore), this.#positionOf(characterAfter)]
    return from < to ? this.#move(from, to) : this
  }

  #move(from: number, to: number): this {
    this.#characters.splice(to, 0, ...this.#characters.splice(from, 1))
    return this
  }

  #positionOf(character: string): number {
    const position = this.#characters.indexOf(character)
    if (position < 0) throw new Error(`The alphabet does not hold "${character}". Push it first.`)
    return position
  }

  #set(characters: string[]): this {
    this.#characters = characters
    return this
  }
}

function codePointsBelow(length: number): string[] {
  return Array.from({ length }, (_, codePoint) => String.fromCodePoint(codePoint))
}

function singleCharacters(values: string | string[]): string[] {
  const characters = [...values]
  const wrong = characters.find(character => character.length !== 1)
  if (wrong !== undefined)
    throw new Error(`"${wrong}" is not one UTF-16 unit. Give single characters only.`)
  return characters
}
