import type { Site } from '../../analysis/uses/trail.ts'
import type { Constraints } from '../../list/order/constraints.ts'
import type { Source } from '../../source/source.ts'
import type { Item, Row, Subject } from './row.ts'

import { RESULT } from '../../analysis/uses/trail.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { append } from '../../base/collections.ts'
import { lazy } from '../../base/memoize.ts'
import { LIBRARY_ROWS } from './table.ts'

const NO_PATH = /^$/

/** What is run of a row. All have the same properties, which makes them faster to read. */
type Check = Pick<Row, 'call' | 'file' | 'keep' | 'path' | 'when' | 'why'>

const rowsBySubject = lazy(() => {
  const bySubject = new Map<Subject, Check[]>()
  for (const { call, file, in: subjects, keep, path, when, why } of LIBRARY_ROWS)
    for (const subject of subjects)
      append(bySubject, subject, { call, file, keep, path, when, why })
  return bySubject
})

/** A site in the form that the rows test. */
interface DescribedSite {
  callee: string
  path: string
  site: Site
}

const ANYWHERE: DescribedSite[] = [{ callee: '', path: '', site: { path: [] } }]

function describe(site: Site, source: Source): DescribedSite {
  const keys = site.path.filter(key => key !== RESULT)
  return {
    callee:
      site.call && site.index === 0 ? qualifiedNameOf(site.call.callee, site.source ?? source) : '',
    path: keys.map(key => (key.includes('/') ? key.replaceAll('/', '') : key)).join('/'),
    site,
  }
}

function applies(row: Check, items: Item[], sites: DescribedSite[], source: Source): boolean {
  const { call, file, path, when } = row
  for (const each of call || path ? sites : ANYWHERE) {
    if ((call && !call.test(each.callee)) || !(path ?? NO_PATH).test(each.path)) continue
    if (file && !file.test(source.filename) && !file.test(each.site.source?.filename ?? ''))
      continue
    if (!when || when(items, source, each.site)) return true
  }
  return false
}

/** Keeps what a library is known to read in order. `sites` say where the list ends up. */
export function keepLibraryOrder(
  subject: Subject,
  items: Item[],
  constraints: Constraints,
  sites: Site[] = [],
): void {
  const { source } = items[0]!.element.list
  const described = sites.map(site => describe(site, source))
  for (const row of rowsBySubject().get(subject)!)
    if (applies(row, items, described, source))
      row.keep(items, constraints, { code: 'library', detail: row.why }, source)
}
