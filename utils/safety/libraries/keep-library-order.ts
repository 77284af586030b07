import type { Site } from '../../analysis/uses/trail.ts'
import type { Constraints } from '../../list/order/constraints.ts'
import type { Item, Row, Subject } from './row.ts'

import { RESULT } from '../../analysis/uses/trail.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { append } from '../../base/collections.ts'
import { lazy } from '../../base/memoize.ts'
import { LIBRARY_ROWS } from './table.ts'

const ANYWHERE: Site[] = [{ path: [] }]
const NO_PATH = /^$/

const rowsBySubject = lazy(() => {
  const bySubject = new Map<Subject, Row[]>()
  for (const row of LIBRARY_ROWS) for (const subject of row.in) append(bySubject, subject, row)
  return bySubject
})

/** Keeps what a library is known to read in order. `sites` say where the list ends up. */
export function keepLibraryOrder(
  subject: Subject,
  items: Item[],
  constraints: Constraints,
  sites: Site[] = [],
): void {
  const { source } = items[0]!.element.list
  const describedSites = sites.map(site => ({
    callee: site.call && site.index === 0 ? qualifiedNameOf(site.call.callee, source) : '',
    path: site.path
      .filter(key => key !== RESULT)
      .map(key => key.replaceAll('/', ''))
      .join('/'),
    site,
  }))
  for (const row of rowsBySubject().get(subject)!) {
    const { call, file, path = NO_PATH, when } = row
    if (file && !file.test(source.filename)) continue
    const fitting =
      call || row.path
        ? describedSites
            .filter(each => (!call || call.test(each.callee)) && path.test(each.path))
            .map(({ site }) => site)
        : ANYWHERE
    if (fitting.some(site => !when || when(items, source, site)))
      row.keep(items, constraints, { code: 'library', detail: row.why }, source)
  }
}
