import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const a = "export * from 'a'"
const b = "export * from 'b'"
const type = "export type * from 't'"
const options = { groups: ['type-export', { commentAbove: 'Values', group: 'value-export' }] }

describe('commentAbove', () => {
  table(
    'sort-exports',
    [
      [
        'is due on a lone element',
        a,
        `// Values\n${a}`,
        { reports: ['1:missedCommentAboveExport'] },
      ],
      ['is due where the rank starts', `${type}\n${a}\n${b}`, `${type}\n// Values\n${a}\n${b}`],
      [
        'is not due again in a partition',
        `// Values\n${b}\n\n${a}`,
        CLEAN,
        { options: { ...options, partitionByNewLine: true } },
      ],
      ['is met by any comment that holds it', `/* all VALUES here */\n\n${a}`, CLEAN],
      ['goes above other comments', `${type}\n// note\n${a}`, `${type}\n// Values\n// note\n${a}`],
      ['goes below the comments that start a file', `// note\n${a}`, `// note\n// Values\n${a}`],
      ['keeps the indentation', `${type}\n  ${a}`, `${type}\n  // Values\n  ${a}`],
      ['deletes a stale one', `${a}\n// Values\n${b}`, `// Values\n${a}\n${b}`],
      [
        'keeps the comment below a stale one',
        `${a}\n// Values\n// keep\n${b}`,
        `// Values\n${a}\n// keep\n${b}`,
      ],
      ['deletes two stale ones', `${a}\n// Values\n// Values\n${b}`, `// Values\n${a}\n${b}`],
      ['does not report a stale one', `// Values\n${a}\n// Values\n${b}`, CLEAN],
      ['is added after the moves', `${b}\n${a}\n${type}`, `${type}\n// Values\n${a}\n${b}`],
    ],
    { options },
  )
  table('sort-objects', [
    [
      'does nothing in other rules',
      'x = { a, b }',
      CLEAN,
      { options: { groups: [{ commentAbove: 'X', group: 'property' }] } },
    ],
  ])
})
