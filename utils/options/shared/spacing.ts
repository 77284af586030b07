import { option } from '../option.ts'
import { COUNT, either, objectOf, words } from '../schema.ts'

/** A number of blank lines. */
export type Spacing = 'ignore' | number | { min: number }

/** No text has half a blank line. */
export function fewestBlankLines(spacing: Spacing): number {
  return spacing === 'ignore' ? 0 : Math.ceil(typeof spacing === 'number' ? spacing : spacing.min)
}

export const SPACING = either(
  words('ignore'),
  COUNT,
  objectOf({ min: { ...COUNT, description: 'At least this many.' } }, { required: ['min'] }),
)

export const spacingOptions = {
  newlinesAroundMultiline: option<Spacing | undefined>(
    SPACING,
    undefined,
    'Replaces `newlinesInside` beside an element that spans lines.',
  ),
  newlinesBetween: option<Spacing>(SPACING, 'ignore', 'The blank lines between two groups.'),
  newlinesInside: option<'newlinesBetween' | Spacing>(
    either(words('newlinesBetween'), SPACING),
    'newlinesBetween',
    "The blank lines inside a group. `'newlinesBetween'` means 0, or `'ignore'` if `newlinesBetween` is.",
  ),
}
