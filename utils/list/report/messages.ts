import type { ProblemKind } from '../model.ts'

export type MessageIds = Partial<Record<ProblemKind, string>>

const MESSAGES: Record<ProblemKind, string> = {
  dependencyOrder: 'Move "{{right}}" before "{{nodeDependentOnRight}}", which depends on it.',
  duplicate: 'Merge the imports from "{{right}}" into one statement.',
  extraSpacing: 'Too many blank lines between "{{left}}" and "{{right}}". Remove the extra ones.',
  groupOrder: 'Move "{{right}}" (group {{rightGroup}}) before "{{left}}" (group {{leftGroup}}).',
  inlineType: 'Move the types from "{{right}}" into an `import type` statement.',
  missedComment: 'Add the comment "{{missedCommentAbove}}" above "{{right}}".',
  missedSpacing: 'Too few blank lines between "{{left}}" and "{{right}}". Add the missing ones.',
  order: 'Move "{{right}}" before "{{left}}".',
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

const LONGEST_NAME = 1000
const WHITESPACE = /\s/

/** A name as messages show it. The name of a type is its text, which can be most of a file. */
export function shown(name: string): string {
  const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name
  return WHITESPACE.test(short) ? short.trim().replace(/\s{2,}/g, ' ') : short
}
