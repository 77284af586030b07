import { TABLE } from '../../utils/list/conventions/table.ts'
import { code, table } from './markdown.ts'

/** The table of the page on conventions. */
export function conventionsTable(): string {
  const kinds = {
    Colour: TABLE.colours,
    Handler: TABLE.handlers.map(handler => `thing ${handler.replace('%', 'Thing')}`),
    'Leading names': [TABLE.leadingNames.join(', ')],
    Scale: TABLE.scales,
    Sequence: TABLE.sequences,
  }
  return table(
    ['Kind', 'Names'],
    Object.entries(kinds).flatMap(([kind, rows]) => rows.map(row => [kind, code(row)])),
  )
}
