import type { Follower } from '../../utils/rule/index.ts'
import type { Source } from '../../utils/source/source.ts'

import { skipTrivia } from '../../utils/source/trivia.ts'

/** Whether a line break before this text would not end an expression. Astro's `---` ends it. */
export function continuesExpression({ text }: Pick<Follower, 'text'>): boolean {
  return /^(?:[[(`*+/]|-(?!--)|<(?!\/script)|in(?:stanceof)?(?![\w$]))/.test(text)
}

/** Whether an expression that ended at this offset would run on into the code after it. */
export function runsOnAt(offset: number, source: Source): boolean {
  const next = skipTrivia(source, offset)
  return continuesExpression({ text: source.text.slice(next, next + 'instanceof '.length) })
}
