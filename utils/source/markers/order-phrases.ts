// The words with which a comment says that an order matters. The manual names them all.

/** They are about a list. */
export const ORDER_PHRASES = [
  'order matters',
  'order is important',
  'order is significant',
  'do not reorder',
  'do not sort',
  'do not change the order',
  'keep this order',
]

/** They are about one element, and "last" may stand for "first". */
export const PLACE_PHRASES = ['keep first', 'must be first', 'must come first', 'imported first']

/** Other ways to write a word of a phrase. */
const VARIANTS: Record<string, string> = {
  be: '(?:be|stay|remain)(?: the)?',
  'do not': "(?:do not|don['’]?t|never)",
  first: '(?:first|last)',
  keep: 'keep(?: (?:this|it|these|them)(?: \\w+)?)?',
  must: '(?:must|has to|needs to|should)(?: always)?',
  order: 'order(?:ing)?(?: here| of(?: [\\w`-]+){1,4})?',
  reorder: 're-?order',
  the: '(?:the|this|their)',
  this: '(?:in )?this',
}

function patternOf(phrases: string[]): RegExp {
  const sources = phrases.map(phrase =>
    phrase.replace(/do not|\w+/g, word => VARIANTS[word] ?? word),
  )
  return new RegExp(String.raw`\b(?:${sources.join('|')})(?![\w-])`, 'i')
}

const ORDER = patternOf(ORDER_PHRASES)
const PLACE = patternOf(PLACE_PHRASES)
/** Most comments are ruled out by this. */
const KEY_WORD = /order|sort|first|last/i
const CLAUSE_END = /[!(),.:;?—]| - |\b(?:and|because|but|since|so)\b/i
/** Before a phrase in its clause, these take it back. */
const DOUBT = /\b(?:no|not|never|neither|nor|whether|if|unless)\b|n['’]t\b/i
/** "Keep last 10 lines" and "must be first name" are not about a place in the code. */
const ENDS_PLACE =
  /^\s*(?:$|[^\w\s]|(?:as|at|before|after|for|here|in|of|on|or|otherwise|to|one|element|entry|field|import|item|key|member|plugin|property)\b)/i

export interface Phrase {
  isAboutPlace: boolean
  /** As it is written. */
  text: string
}

/** The first phrase in a text that is not negated. */
export function phraseIn(text: string): Phrase | undefined {
  if (!KEY_WORD.test(text)) return undefined
  for (const clause of text.replace(/[\s*]+/g, ' ').split(CLAUSE_END)) {
    const order = ORDER.exec(clause)
    const match = order ?? PLACE.exec(clause)
    if (!match || DOUBT.test(clause.slice(0, match.index))) continue
    if (order || ENDS_PLACE.test(clause.slice(match.index + match[0].length)))
      return { isAboutPlace: !order, text: match[0] }
  }
  return undefined
}
