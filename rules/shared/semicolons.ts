import type { Follower } from '../../utils/model.ts'
import type { Span } from '../../utils/source/ast.ts'

/** Whether a line break before this text would not end an expression. */
export function continuesExpression({ text }: Follower): boolean {
  return /^(?:[[(`*+\-/<]|in(?:stanceof)?(?![\w$]))/.test(text)
}

/** For what a line break always ends. */
export function whenOnSameLine(_: Span, { isOnSameLine }: Follower): boolean {
  return isOnSameLine
}
