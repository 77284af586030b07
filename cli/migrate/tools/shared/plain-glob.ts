// The globs of oxfmt and Biome. Unlike minimatch's, their wildcards also match a leading dot.

import { escapeRegExp } from './escape.ts'

/** A `**` that is a whole segment, other stars, a class, an escape, or one character. */
const TOKEN = /(?<=^|[,/{])(\*\*(?:\/|(?=$|[,}])))|\*+|\[[!^]?(?:\\.|.)(?:\\.|[^\\\]])*\]|\\.|./gs

function translateClass(token: string): string {
  const [, negation, body] = /^\[([!^]?)(.+)\]$/s.exec(token)!
  const characters = body!.replace(/\\(.)|([[\]^])/gs, (_, escaped?: string, sign?: string) =>
    (escaped ?? sign)!.replace(/[-[\\\]^]/, String.raw`\$&`),
  )
  return `[${negation && '^'}${characters}]`
}

function translateToken([token, globstar]: RegExpExecArray): string {
  if (globstar) return globstar === '**' ? '.*' : '(.*/)?'
  if (token.startsWith('*')) return '[^/]*'
  if (token.startsWith('[')) return translateClass(token)
  return token === '?' ? '[^/]' : escapeRegExp(token.replace(/^\\/, ''))
}

function isRegExpSource(source: string): boolean {
  try {
    return !!new RegExp(source)
  } catch {
    return false
  }
}

/** What follows `^` in a pattern for the paths that a glob matches. A malformed glob has none. */
export function sourceOfGlob(glob: string): string | undefined {
  let source = ''
  let depth = 0
  for (const match of glob.matchAll(TOKEN)) {
    const [token] = match
    if (token === '[' || token === '\\') return undefined
    if (token === '{') {
      depth++
      source += '('
    } else if (token === '}' && depth > 0) {
      depth--
      source += ')'
    } else source += token === ',' && depth > 0 ? '|' : translateToken(match)
  }
  if (!isRegExpSource(source)) return undefined
  return /(?:^|\/)\.\*$/.test(source) ? source.slice(0, -2) : `${source}$`
}

/** The shortest way to write a pattern that any of these sources satisfies. */
export function anchored(sources: string[]): string | string[] {
  const patterns = [...new Set(sources)].map(source => `^${source}`)
  return patterns.length === 1 ? patterns[0]! : patterns
}
