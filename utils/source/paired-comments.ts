// Two comments that open and close a block, in a spelling that is not known from one tool.
// One without its partner is an ordinary comment, so "Start the server" opens nothing.

import type { Comment } from './ast.ts'
import type { Source } from './source.ts'

import { append } from '../base/collections.ts'
import { isDocComment, isRegionMarker } from './comment-roles.ts'
import { perFile } from './source.ts'
import { skipTrivia, skipWhitespaceBack, startsLine } from './trivia.ts'

/** Two comments are partners if the groups of their patterns hold the same text. */
interface Spelling {
  closes: RegExp
  /** It closes one block and opens the next, as `else` does. */
  continues?: RegExp
  /** Ordinary words, which in a doc comment describe the code below. */
  isProse?: boolean
  opens: RegExp
}

/** The first that fits counts. */
const SPELLINGS: Spelling[] = [
  // Templates: `{{ if }}`, `{{#each}}`, `{% for %}`, `<% if %>`, `%{ if }` and `@if`.
  {
    closes: /^(?:\{[%{]|<%|%\{|@)[\s~-]*(?:end(?:if|for)?\b(?![.:-])|\/\w|\}\s*[_-]?%>)/,
    continues: /^(?:\{[%{]|<%|%\{|@)[\s}~-]*(?:else|els?if)\b/,
    opens:
      /^(?:\{[%{]|<%|%\{|@)[\s#~-]*(?:if|unless|for|each|range|with|define|block)\s(?!.*[%{][\s~-]*(?:end|\/\w))/,
  },
  { closes: /^<\/([\w:.-]+)[^<>]*>$/, opens: /^<([\w:.-]+)(?![\w:.-])[^<>]*(?<!\/)>$/ },
  { closes: /^endregion\b/, opens: /^region\b(?!:)/ },
  { closes: /^(?:<<<|\}\}\})/, opens: /^>>>|\{\{\{\d?$/ },
  // `BEGIN GENERATED`, `[START name]` and `CUSTOM CODE START`.
  { closes: /^\W*(?:END|STOP)(?![A-Z]|.*,$)/, opens: /^\W*(?:BEGIN|START)(?![A-Z]|.*,$)/ },
  { closes: /^([^a-z]+) END\b/, opens: /^([^a-z]+) (?:BEGIN|START)\b/ },
  // `name-start`, `name:start` and `start:name`.
  {
    closes: /^(\S+)[:_-](?:end|stop)(?![a-z]|.*[,;]$)/i,
    opens: /^(\S+)[:_-](?:begin|start)(?![a-z]|.*[,;]$)/i,
  },
  {
    closes: /^\W*end(?:[:-]?| of) ?\b(.*[^,;])?$/i,
    isProse: true,
    opens: /^\W*(?:begin|start)(?:[:-]?| of) ?\b(.*[^,;])?$/i,
  },
  {
    closes: /^(.+) end$/i,
    isProse: true,
    opens: /^(.+)(?<!\b(?:at|from|the|to)) (?:begin|start)$/i,
  },
]

/** A longer comment is a text, and no marker. */
const MOST_CHARACTERS = 200
/** The dashes or stars of a banner. */
const DECORATION = /^[\s!#*/=~-]+|[\s!#*./=~-]+$/g

/** "Start date" and "End date" describe two elements, as does a pair above `from` and `to`. */
const MEASURE = /\b(?:angle|column|date|index|line|offset|point|position|time|value)$/i
const FIRST_OF_RANGE = /^\S*?(?:begin|start|from|min)/i
const LAST_OF_RANGE = /^\S*?(?:\b(?:end|stop|to|until|max)(?![a-z])|End|Stop|To\b|Max|[_-]end|END)/

function describesRange(opener: Comment, closer: Comment, source: Source): boolean {
  if (!/^[\s*]*[A-Z]?[a-z]/.test(opener.value)) return false
  const [first, last] = [opener, closer].map(({ range }) => {
    const start = skipTrivia(source, range[1])
    return source.text.slice(start, start + 40).split(/[(,:=]/, 1)[0]!
  })
  return FIRST_OF_RANGE.test(first!) && LAST_OF_RANGE.test(last!)
}

function followsCode({ range: [start] }: Comment, source: Source): boolean {
  return skipWhitespaceBack(source, start) > 0 && !startsLine(source, start)
}

interface Edge {
  /** Equal for partners. */
  key: string
  role: 'closes' | 'continues' | 'opens'
}

const ROLES = ['continues', 'closes', 'opens'] as const

function edgeIn(comment: Comment, source: Source): Edge | undefined {
  if (comment.value.length > MOST_CHARACTERS || isRegionMarker(comment)) return undefined
  const text = comment.value.replace(DECORATION, '')
  for (const [index, spelling] of SPELLINGS.entries()) {
    for (const role of ROLES) {
      const match = spelling[role]?.exec(text)
      if (!match) continue
      // Behind code, `// flex-start` is about that code.
      const isRemark =
        role === 'opens' &&
        (spelling.isProse || (comment.type === 'Line' && /^\w/.test(text))) &&
        followsCode(comment, source)
      if (isRemark || (spelling.isProse && (isDocComment(comment) || MEASURE.test(text))))
        return undefined
      return { key: `${index} ${match[1]?.toLowerCase()}`, role }
    }
  }
  return undefined
}

/** In the order of their closing comments. */
export const commentPairsOf = perFile(source => {
  const pairs: [opener: Comment, closer: Comment][] = []
  const open = new Map<string, Comment[]>()
  for (const comment of source.comments) {
    const edge = edgeIn(comment, source)
    if (!edge) continue
    const opener = edge.role === 'opens' ? undefined : open.get(edge.key)?.pop()
    if (opener && !describesRange(opener, comment, source)) pairs.push([opener, comment])
    if (edge.role !== 'closes') append(open, edge.key, comment)
  }
  return pairs
})

export const pairedCommentsOf = perFile(source => new Set(commentPairsOf(source).flat()))
