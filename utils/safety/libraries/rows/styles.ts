// The cascade of CSS, and the tools that make styles.

import type { Row } from '../row.ts'

import { among, barriers, overlappingBlocks, sameCssProperty } from '../keepers.ts'
import {
  isBoundStyleSheet,
  resetsAllStyles,
  stylesQuery,
  stylesState,
  stylesVariant,
} from '../shapes.ts'
import { ALL_KEYS } from './common.ts'

const LATER_RULE_WINS = 'in CSS, the later of two rules wins'

const MERGED_CLASSES = {
  ...ALL_KEYS,
  argument: 'any',
  library: 'tailwind-merge',
  why: 'of two classes that clash, the later wins',
} satisfies Partial<Row>

const CASCADE = {
  in: ['object', 'props'],
  library: 'CSS',
  stays: 'These, among themselves',
  why: LATER_RULE_WINS,
} satisfies Partial<Row>

export const STYLES: Row[] = [
  {
    ...ALL_KEYS,
    file: /(?:^|[/\\])(?:postcss\.config\.|\.postcssrc)[^/\\]*$/,
    library: 'PostCSS',
    path: /^plugins$/,
    place: '`plugins` in `postcss.config.*` or `.postcssrc*`',
    why: 'the plugins run in this order',
  },
  {
    ...ALL_KEYS,
    library: 'PostCSS',
    path: /^postcss(?:Options)?\/plugins$/,
    place: '`plugins` under `postcss` or `postcssOptions`',
    why: 'the plugins run in this order',
  },
  {
    ...ALL_KEYS,
    library: 'Tailwind CSS',
    path: /^theme\/(?:extend\/)?screens$/,
    place: '`screens` under `theme` or `theme.extend`',
    why: LATER_RULE_WINS,
  },
  {
    ...MERGED_CLASSES,
    call: /(?:^|[./])(?:class[Nn]ames|clsx|cn|cx|twMerge)(?:\/\w+|\.[jt]s)?$/,
    path: /^(?:(?:\d+|\[…\])(?:\/|$))*$/,
    place: 'An object given to `cn`, `cx`, `clsx`, `classNames` or `twMerge`, also in an array',
  },
  {
    ...MERGED_CLASSES,
    call: /(?:^|\.)(?:cva|tv)$/,
    path: /^variants$/,
    place: '`variants` in an argument of `cva` or `tv`',
    stays: "All keys. Each variant's own keys are sorted",
  },
  {
    ...CASCADE,
    keep: sameCssProperty,
    place:
      'Two keys or props that set one property, such as `margin` and `marginTop`, or `py` and `pt`',
    stays: 'That pair',
    why: 'both set one CSS property, and the later wins',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: among(stylesQuery),
    place:
      'Keys with `@media`, `@container`, `@supports`, `@layer` or a test such as `(min-width: 40em)`, and computed keys such as `breakpoints.up(…)`, `media.wide` or `mq(…)`',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: barriers(resetsAllStyles),
    place: "`all` with a value such as `'unset'`",
    stays: 'Nothing crosses it',
    why: 'it resets the CSS properties before it',
  },
  {
    ...CASCADE,
    keep: among(stylesState),
    place: 'Keys with a pseudo-class, such as `&:hover`, and keys or props such as `_hover`',
  },
  {
    ...CASCADE,
    in: ['object'],
    keep: overlappingBlocks(stylesVariant),
    place: 'Keys such as `&.active` or `&[open]`, and those with a pseudo-class',
    stays: 'Two that may set one property',
  },
  {
    ...CASCADE,
    in: ['imports'],
    keep: among(isBoundStyleSheet),
    place: 'Imports of style sheets with a binding, such as CSS modules',
  },
]
