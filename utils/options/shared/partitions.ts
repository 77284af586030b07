import type { Comment } from '../../source/ast.ts'
import type { Option } from '../option.ts'
import type { Patterns } from '../patterns.ts'

import { looksLikeDirective } from '../../source/directives.ts'
import { flag } from '../option.ts'
import { matcherOf, PATTERNS } from '../patterns.ts'
import { BOOLEAN, either, objectOf } from '../schema.ts'
import { isRecord } from '../validate.ts'

type CommentChoice = boolean | Patterns
type CommentTest = (comment: Comment) => boolean

function commentTest(given: CommentChoice = false, name: string): CommentTest {
  if (typeof given === 'boolean' || given === '') return () => given === true
  const matches = matcherOf(given, name)
  return comment => matches(comment.value.trim())
}

const COMMENT_CHOICE = either(BOOLEAN, PATTERNS)

const partitionByComment: Option<CommentTest | undefined> = {
  description: 'Split the list at comments, and sort each part on its own.',
  default: false,
  read(given: CommentChoice | { block?: CommentChoice; line?: CommentChoice }, name) {
    if (!given) return undefined
    const byKind = isRecord(given) && !('pattern' in given) ? given : { block: given, line: given }
    const block = commentTest(byKind.block, name)
    const line = commentTest(byKind.line, name)
    return comment =>
      (comment.type === 'Block' ? block : line)(comment) && !looksLikeDirective(comment)
  },
  schema: either(
    COMMENT_CHOICE,
    objectOf({ block: COMMENT_CHOICE, line: COMMENT_CHOICE }, { minProperties: 1 }),
  ),
}

export const partitionOptions = {
  partitionByComment,
  partitionByNewLine: flag(false, 'Split the list at blank lines, and sort each part on its own.'),
}
