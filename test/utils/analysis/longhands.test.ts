import { describe, expect, it } from 'vitest'

import { shorthandsModule } from '../../../scripts/css/shorthands.ts'
import { longhandsOf } from '../../../utils/analysis/css/longhands.ts'

const meet = (left, right) => longhandsOf(left).some(each => longhandsOf(right).includes(each))
const pairs = text =>
  text
    .trim()
    .split(/\s+/)
    .map(pair => pair.split('/'))

describe('the longhands of a key', () => {
  it('come from a table that is up to date (npm run css)', async () => {
    await expect(shorthandsModule()).toMatchFileSnapshot(
      '../../../utils/analysis/css/shorthands.ts',
    )
  })

  it.each(
    pairs(`
      marginTop/margin-top margin/marginTop border/border-top-color borderColor/borderBottom
      border/borderImageSource inset/bottom gap/columnGap gridGap/rowGap placeItems/alignItems
      font/lineHeight font/fontVariantCaps flex/flexGrow background/backgroundColor
      background/backgroundPositionX gridArea/gridRow overflow/overflowX whiteSpace/textWrap
      margin/marginInlineStart paddingInline/paddingLeft marginInlineStart/marginRight
      insetBlock/top insetInlineEnd/left inlineSize/width maxBlockSize/maxHeight
      borderRadius/borderStartEndRadius border/borderInlineColor overflowBlock/overflowY
      WebkitTransition/transitionDelay -webkit-flex/msFlex wordWrap/overflowWrap
      textBox/textBoxTrim pageBreakAfter/breakAfter viewTimeline/viewTimelineInset
    `),
  )('%s meets %s', (left, right) => expect(meet(left, right)).toBe(true))

  it.each(
    pairs(`
      borderRadius/borderTopColor border/borderRadius paddingTop/marginTop left/right width/height
      marginInlineStart/marginInlineEnd paddingInline/paddingBlock paddingInline/paddingTop
      borderStartStartRadius/borderStartEndRadius flex/flexDirection gridRow/gridColumn grid/gap
    `),
  )('%s does not meet %s', (left, right) => expect(meet(left, right)).toBe(false))

  it.each(['all', 'size', 'maxSize', 'color', 'constructor', 'Margin', '--gap', 'left:rtl', ''])(
    'are unknown for "%s"',
    name => expect(longhandsOf(name)).toBeUndefined(),
  )
})
