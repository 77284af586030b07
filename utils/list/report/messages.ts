import type { Problem, ProblemKind } from '../model.ts'

export type MessageIds = Partial<Record<ProblemKind, string>>

const MESSAGES: Record<ProblemKind, string> = {
  dependencyOrder: 'Move "{{right}}" before "{{nodeDependentOnRight}}", which depends on it.',
  duplicate: 'Merge the imports from "{{right}}" into one statement.',
  extraSpacing: 'Too many blank lines between "{{left}}" and "{{right}}". There should be {{due}}.',
  groupOrder: 'Move "{{right}}" (group {{rightGroup}}) before "{{left}}" (group {{leftGroup}}).',
  inlineType: 'Move the types from "{{right}}" into an `import type` statement.',
  missedComment: 'Add the comment "{{missedCommentAbove}}" above "{{right}}".',
  missedSpacing: 'Too few blank lines between "{{left}}" and "{{right}}". There should be {{due}}.',
  order: 'Move "{{right}}" before "{{left}}"{{criterion}}.',
  separateType: 'Move `type` inside the braces of the import from "{{right}}".',
}

/** The four ids that most rules have. */
export function messageIds(subject: string, spacingSubject = subject): MessageIds {
  return {
    extraSpacing: `extraSpacingBetween${spacingSubject}`,
    groupOrder: `unexpected${subject}GroupOrder`,
    missedSpacing: `missedSpacingBetween${spacingSubject}`,
    order: `unexpected${subject}Order`,
  }
}

export function messageIdsWithDependencies(subject: string, spacingSubject = subject): MessageIds {
  return {
    ...messageIds(subject, spacingSubject),
    dependencyOrder: `unexpected${subject}DependencyOrder`,
  }
}

export function messagesFor(ids: MessageIds): Record<string, string> {
  return Object.fromEntries(
    Object.entries(ids).map(([kind, id]) => [id, MESSAGES[kind as ProblemKind]]),
  )
}

const LONGEST_NAME = 60
const KEPT_END = 20
const WHITESPACE = /\s/

/**
 * A name as messages show it. The name of a type is its text, which can be most of a file. Long
 * names often start alike, so the middle goes.
 */
export function shown(name: string): string {
  if (name.length <= LONGEST_NAME && !WHITESPACE.test(name)) return name
  const reach = 5 * LONGEST_NAME
  const ends = name.length > 2 * reach ? `${name.slice(0, reach)}…${name.slice(-reach)}` : name
  const line = ends.trim().replace(/\s+/g, ' ')
  if (line.length <= LONGEST_NAME) return line
  const short = `${line.slice(0, LONGEST_NAME - KEPT_END - 1)}…${line.slice(-KEPT_END)}`
  // A cut may have gone through a character of two code units.
  return short.replace(/\p{Cs}/gu, '')
}

/** The data of an `order` message. The criterion is left out if it is the name. */
export function orderData(left: string, right: string, criterion?: string): Problem['data'] {
  return { criterion: criterion ? ` (${criterion})` : '', left: shown(left), right: shown(right) }
}
