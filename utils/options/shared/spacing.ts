import type { Spacing } from '../../model.ts'

import { option } from '../option.ts'
import { COUNT, either, objectOf, words } from '../schema.ts'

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
    "The blank lines inside a group. `'newlinesBetween'` means none, unless that option is `'ignore'`.",
  ),
}
