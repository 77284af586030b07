import { RECEIVERS } from '../../utils/analysis/uses/receivers.ts'
import { LIBRARY_ROWS } from '../../utils/safety/libraries/table.ts'
import { table } from './markdown.ts'

/** The table of the page on safety. */
export function libraryTable(): string {
  return table(
    ['Library', 'Where', 'What keeps its order'],
    LIBRARY_ROWS.map(({ library, place, stays }) => [library, place, stays]),
  )
}

export function receiverTable(): string {
  return table(
    ['Receivers that read by name'],
    RECEIVERS.map(({ description }) => [description]),
  )
}
