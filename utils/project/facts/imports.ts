// Each keyword is looked at on its own, even in a comment or a string, so none can hide another.

import type { ImportFact } from '../model.ts'

import { isString, isWord, Tokens, valueOf } from './tokens.ts'

const KEYWORD = /\b(?:import\b|export(?=\s*(?:[*/{]|type\b))|require(?=\s*[(/<?]))/g
/** A plain path after its keyword, or the start of anything else that may lead to a path. */
const PATH =
  /(?:from|import)\s*(?=(['"])([^\n"'\\]*)\1|['"/])|import\s*(?:\(|\.\s*meta(?!\.(?!glob)\w))|require\s*[(/<?]/g

const TOKENS_OF_CLAUSE = 100_000
const TOKENS_OF_CALL = 500

/** Just the paths. This is several times quicker, where they are all written in the plain way. */
export function specifiersIn(text: string): string[] {
  const specifiers = new Set<string>()
  PATH.lastIndex = 0
  for (let match; (match = PATH.exec(text));) {
    if (match[2] === undefined) return importsIn(text).map(({ specifier }) => specifier)
    specifiers.add(match[2])
  }
  return JSON.parse(JSON.stringify([...specifiers])) as string[]
}

export function importsIn(text: string): ImportFact[] {
  const found = new Set<string>()
  for (const { 0: keyword, index } of text.matchAll(KEYWORD))
    for (const fact of importsAt(keyword, text, index + keyword.length))
      found.add(JSON.stringify(fact))
  // These are copies. A slice of the text would keep all of it in memory.
  return JSON.parse(`[${[...found].join()}]`) as ImportFact[]
}

function importsAt(keyword: string, text: string, index: number): ImportFact[] {
  const tokens = new Tokens(text, index, TOKENS_OF_CALL)
  const first = tokens.next()
  const kind = keyword === 'require' ? 'require' : 'dynamic'
  const wholeOf = (specifier: string): ImportFact => ({ kind, names: undefined, specifier })
  if (first === '.') return globsIn(tokens).map(wholeOf)
  if (keyword !== 'require' && first !== '(')
    return clauseIn(new Tokens(text, index, TOKENS_OF_CLAUSE))
  return opensCall(first, tokens) ? [wholeOf(sumIn(tokens).text)] : []
}

/** Goes past `?.` or type arguments, and the parenthesis after them. */
function opensCall(first: string, tokens: Tokens): boolean {
  let token = first === '?.' ? tokens.next() : first
  if (token !== '<') return token === '('
  for (let last = ''; token && (last !== '>' || token !== '('); token = tokens.next()) last = token
  return token === '('
}

/** The patterns of `import.meta.glob`. */
function globsIn(tokens: Tokens): string[] {
  const isGlob = ['meta', '.', 'glob'].every(word => tokens.next() === word)
  if (!isGlob || !opensCall(tokens.next(), tokens)) return []
  const first = tokens.next()
  if (first !== '[') return [sumIn(tokens, first).text]
  const sums = [sumIn(tokens)]
  while (sums.at(-1)!.end === ',') sums.push(sumIn(tokens))
  return sums.map(({ text }) => text).filter(Boolean)
}

/** The text that an expression gives, with `*` for what is not known, and the token after it. */
function sumIn(tokens: Tokens, first = tokens.next()): { end: string; text: string } {
  const operands = ['']
  let isSum = true
  let token = first
  for (; !',)]'.includes(token); token = tokens.next()) {
    isSum &&= !'?&|^=-'.includes(token)
    if (token === '+') operands.push('')
    else {
      const value = operandAt(token, tokens)
      operands.push(operands.pop() ? '*' : value)
    }
  }
  return { end: token, text: isSum ? operands.join('') + (token ? '' : '*') : '*' }
}

function operandAt(token: string, tokens: Tokens): string {
  if (isString(token)) return valueOf(token)
  if (token === '`') return tokens.template()
  const inner = token === '(' ? sumIn(tokens) : undefined
  if (inner && inner.end !== ',') return inner.text
  if ('([{'.includes(token)) tokens.skipGroup()
  return '*'
}

/** What stands between `import` or `export` and the path. A brace or a comma may be missing. */
function clauseIn(tokens: Tokens): ImportFact[] {
  const clause: string[] = []
  let isInBraces = false
  for (let token = tokens.next(); ; token = tokens.next()) {
    if (isString(token) && (!isInBraces || clause.at(-1) === 'from'))
      return [factOf(clause.slice(0, -1), valueOf(token))]
    if (token === '{' || token === '}') isInBraces = token === '{'
    else if (!isWord(token) && !isString(token) && token !== ',' && token !== '*') return []
    else if (!isInBraces && (token === 'import' || token === 'export') && clause.at(-1) !== 'as')
      return []
    clause.push(token)
  }
}

function factOf(clause: string[], specifier: string): ImportFact {
  const isType = clause[0] === 'type' && clause.length > 1 && clause[1] !== ','
  const kind = isType ? 'type' : 'static'
  if (clause.includes('*')) return { kind, names: undefined, specifier }
  const parts = isType ? clause.slice(1) : clause
  const names = parts.flatMap((token, index) => {
    if (!isWord(token) && !isString(token)) return []
    if (index === 0) return ['default']
    const isRenaming =
      parts[index - 1] === 'as' || (token === 'as' && !'{,'.includes(parts[index - 1]!))
    return isRenaming ? [] : [valueOf(token)]
  })
  return { kind, names, specifier }
}
