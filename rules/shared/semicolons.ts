import type { Follower } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { skipTrivia, startsLine, triviaBefore } from '../../utils/source/trivia.ts'

/** Whether a line break before this text would not end an expression. Astro's `---` ends it. */
export function continuesExpression({ text }: Pick<Follower, 'text'>): boolean {
  return /^(?:[[(`*+/]|-(?!--)|<(?!\/script)|in(?:stanceof)?(?![\w$]))/.test(text)
}

/** Whether an expression that ended at this offset would run on into the code after it. */
export function runsOnAt(offset: number, source: Source): boolean {
  const next = skipTrivia(source, offset)
  return continuesExpression({ text: source.text.slice(next, next + 'instanceof '.length) })
}

/** To the parser, the `;` of `;[a].map(f)` ends the statement above. It has to stay on its line. */
export function withoutFollowersSemicolon(statement: Node, source: Source): Node {
  const [start, end] = statement.range
  const last = end - 1
  if (source.text[last] !== ';' || !startsLine(source, last) || !runsOnAt(end, source))
    return statement
  const ownEnd = triviaBefore(source, last).start
  const loc = { end: source.code.getLocFromIndex(ownEnd), start: statement.loc.start }
  return { ...statement, loc, range: [start, ownEnd] }
}
