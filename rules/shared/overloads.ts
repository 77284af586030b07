import type { Spacing } from '../../utils/options/shared/spacing.ts'

import { option } from '../../utils/options/option.ts'
import { SPACING } from '../../utils/options/shared/spacing.ts'

export const newlinesBetweenOverloadSignatures = option<Spacing>(
  SPACING,
  0,
  'The blank lines between the signatures of one function or method.',
)
