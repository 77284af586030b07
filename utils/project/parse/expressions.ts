// Finds the end of an expression in a template, with no parser.

const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//y
const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|[\w$\u0080-\uFFFF]+|\+\+|--|[^]/y
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\n\\\]])*\]|[^\n/[\\])+\//y
/** The text of a template literal, from a `` ` `` or a `}` to its end or the next `${`. */
const TEMPLATE_TEXT = /[`}](?:\\[^]|\$(?!\{)|[^$\\`])*(?:`|\$\{)/y
const PRECEDES_VALUE = /^(?:[%&(*-/:-?[^{|~]|await|case|else|in|of|return|typeof|void|yield)$|\$\{$/
/** These stand before or after a value, and do not tell which comes next. */
const UNARY = /^(?:!|\+\+|--)$/

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset
  return pattern.exec(text)?.[0]
}

export function fail(): never {
  throw new SyntaxError('The template cannot be read')
}

/**
 * The offset of the first `}`, or match of the sticky `stop`, that is in no bracket, string or
 * comment. `skipMarkup` is asked at each `<` that stands where a value may, and gives its end.
 */
export function endOfExpression(
  text: string,
  start: number,
  stop?: RegExp,
  skipMarkup?: (start: number) => number,
): number {
  const open: string[] = []
  let expectsValue = true
  for (let at = start; at < text.length;) {
    const first = text[at]!
    if (open.length === 0 && (first === '}' || (stop && matchAt(stop, text, at)))) return at
    const space = matchAt(SPACE, text, at)
    if (space) {
      at += space.length
      continue
    }
    const closed = ')]}'.includes(first) && (open.pop() ?? fail())
    let token: string | undefined
    if (first === '`' || closed === '${') token = matchAt(TEMPLATE_TEXT, text, at) ?? fail()
    else if (expectsValue && first === '/') token = matchAt(REGEXP, text, at)
    else if (expectsValue && first === '<' && skipMarkup) token = text.slice(at, skipMarkup(at))
    token ??= matchAt(TOKEN, text, at)!
    if (token.endsWith('{')) open.push(token.slice(-2))
    else if (token === '(' || token === '[') open.push(token)
    if (!UNARY.test(token)) expectsValue = PRECEDES_VALUE.test(token)
    at += token.length
  }
  return fail()
}
