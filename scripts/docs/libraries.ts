import { RECEIVERS } from '../../utils/analysis/uses/receivers.ts'
import { ROWS_BY_FIELD } from '../../utils/safety/libraries/table.ts'
import { table } from './markdown.ts'

export function libraryTables(): string[] {
  return Object.entries(ROWS_BY_FIELD).flatMap(([field, rows]) => [
    `## ${field}`,
    table(
      ['Library', 'Where', 'What keeps its order'],
      rows.map(({ library, place, stays }) => [library, place, stays]),
    ),
  ])
}

export function receiverTable(): string {
  return table(
    ['Receivers that read by name'],
    RECEIVERS.map(({ description }) => [description]),
  )
}
