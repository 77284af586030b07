// The comments that would keep a list of JSON or YAML in its order.

import type { Insertion } from '../../base/channels.ts'
import type { DataCollection, DataEntry } from '../data/model.ts'
import type { Source } from '../source.ts'

import { slotOf } from '../slots.ts'
import { columnAt, lineBreakOf } from '../source.ts'

/** None for JSON that may not have comments. */
export function keepingDataComments(
  list: DataCollection,
  ruleId: string,
  note: string,
  source: Source,
): Insertion[] {
  const { comments, filename, language, text } = source
  const marker = `@keep-order${note && `: ${note}`}`
  const rule = `${ruleId}${note && ` -- ${note}`}`
  const lineBreak = lineBreakOf(source)
  if (language.tree !== 'yaml') {
    if (comments.length === 0 && !/\.json[c5]$/.test(filename)) return []
    return [{ offset: list.range[0], text: `/* ${marker} */ ` }]
  }
  if (!list.parent) {
    const offset = list.isBlock
      ? slotOf(list.entries[0]!, source, () => false).start
      : list.range[0]
    const column = columnAt(offset, text)
    return /\S/.test(text.slice(offset - column, offset))
      ? []
      : [{ offset, text: `# ${marker}${lineBreak}${lineBreak}${' '.repeat(column)}` }]
  }
  // Between brackets there may be no room for a comment, which takes the rest of its line.
  let entry: DataEntry | undefined = list.parent
  while (entry && !entry.parent.isBlock) entry = entry.parent.parent
  if (!entry) return []
  const [start, end] = entry.range
  const newLine = lineBreak + ' '.repeat(columnAt(start, text))
  if (entry === list.parent) return [{ offset: start, text: `# ${marker}${newLine}` }]
  return [
    { offset: start, text: `# eslint-disable ${rule}${newLine}` },
    { offset: end, text: `${newLine}# eslint-enable ${rule}` },
  ]
}
