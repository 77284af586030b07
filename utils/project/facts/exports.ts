import { isString, isWord, Tokens, valueOf } from './tokens.ts'

const TOKENS_OF_CLAUSE = 100_000

const COMMON_JS = /\bexports\s*[),.;=[]|\bmodule\s*(?:\[|\.\s*exports\b)/
const BEFORE_NAME =
  /^(?:\*|abstract|async|class|declare|enum|function|import|interface|module|namespace|type)$/

/** What may be a pattern among the later variables of a declaration. */
const LATER_PATTERN = /,\s*[[{][^;]{0,500}?[\]}]\s*(?::[^\n;=]{0,200})?=(?![=>])/

/** `undefined` if the text may export any name. */
export function exportedNamesIn(text: string): Set<string> | undefined {
  if (COMMON_JS.test(text)) return undefined
  const names = new Set<string>()
  const firstOfKind = new Map<string, number>()
  for (const { index } of text.matchAll(/\bexport\b/g)) {
    const tokens = new Tokens(text, index + 'export'.length, TOKENS_OF_CLAUSE)
    let token = tokens.next()
    if (token === '=' || token === '@') return undefined
    // Any of these words can be a name too.
    for (let last = ''; BEFORE_NAME.test(token); last = token, token = tokens.next()) {
      if (token !== '*') names.add(token)
      else if (last === 'function') continue
      else if (tokens.next() !== 'as') return undefined
    }
    if (/^(?:const|let|var)$/.test(token)) {
      if (!firstOfKind.has(token)) firstOfKind.set(token, index)
      token = tokens.next()
      if (token === 'enum') token = tokens.next()
      if (!isWord(token)) return undefined
    }
    if (token !== '{') names.add(valueOf(token))
    else
      while (isWord((token = tokens.next())) || isString(token) || token === ',')
        names.add(valueOf(token))
  }
  for (const [kind, index] of firstOfKind) {
    const rest = text.slice(index)
    if (LATER_PATTERN.test(rest)) return undefined
    addLaterVariables(rest, kind === 'const', names)
  }
  return new Set(structuredClone([...names]))
}

/** Only a parser knows where `export const a = 1, b = 2` ends, so any comma may be one of its own. */
function addLaterVariables(text: string, needsValue: boolean, names: Set<string>): void {
  for (const { index } of text.matchAll(/,/g)) {
    const tokens = new Tokens(text, index + 1, 2)
    const name = tokens.next()
    if (isWord(name) && (!needsValue || ':='.includes(tokens.next()))) names.add(valueOf(name))
  }
}
