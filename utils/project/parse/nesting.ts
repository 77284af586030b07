// The parser recurses in native code, where an overflow of the stack ends the process. So the depth
// of a text is estimated first. Strings and comments are passed over, but templates count as code.

/** In brackets. The smallest stack that was tried, that of a worker, holds well over that. */
const MOST_NESTING = 500

/** An operator or a keyword may nest all that follows it, and takes this part of a bracket's room. */
const LINK = { heavy: 1 / 3, light: 1 / 8 }
const HEAVY = /^(?:[:=?]|\w+)$/

const PASSED_OVER =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^\n"\\]*(?:\\.[^\n"\\]*)*"|'[^\n'\\]*(?:\\.[^\n'\\]*)*'/
const ENDS_STATEMENT = /;(?!\s*else\b)|\n(?=[\t ]*(?:case|const|export|function|import|let|var)\b)/
const KEYWORD = /\b(?:as|await|delete|do|for|if|in|instanceof|keyof|new|typeof|void|while|yield)\b/
const TOKEN = new RegExp(
  String.raw`(${PASSED_OVER.source})|(${ENDS_STATEMENT.source})|${KEYWORD.source}|[!%&(-/:<-?[\]^\`{-~]`,
  'g',
)

export function nestsTooDeeply(text: string): boolean {
  const outer: (typeof level)[] = []
  /** `angles` counts each open `<`, in which a comma ends nothing. */
  let level = { angles: 0, base: 0, depth: 0 }
  for (const [token, passedOver, endsStatement] of text.matchAll(TOKEN)) {
    if (passedOver) continue
    if (endsStatement || (token === ',' && level.angles === 0)) {
      level.angles = 0
      level.depth = level.base
    } else if ('([{'.includes(token)) {
      outer.push(level)
      level = { angles: 0, base: level.depth + 1, depth: level.depth + 1 }
    } else {
      if (')]}'.includes(token)) level = outer.pop() ?? level
      if (token === '<') level.angles++
      if (token === '>' && level.angles > 0) level.angles--
      level.depth += HEAVY.test(token) ? LINK.heavy : LINK.light
    }
    if (level.depth + level.angles > MOST_NESTING) return true
  }
  return false
}
