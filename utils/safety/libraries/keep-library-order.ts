import type { Site } from '../../analysis/uses/trail.ts'
import type { Constraints } from '../../list/order/constraints.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item, Row, Subject } from './row.ts'

import { RESULT } from '../../analysis/uses/trail.ts'
import { qualifiedNameOf } from '../../analysis/values/qualified-names.ts'
import { append } from '../../base/collections.ts'
import { memoizeByText } from '../../base/memoize.ts'
import { LIBRARY_ROWS } from './table.ts'

const NO_PATH = /^$/

/** What is run of a row. All have the same properties, which makes them faster to read. */
type Check = Pick<Row, 'argument' | 'call' | 'file' | 'keep' | 'path' | 'when' | 'why'>

/** The rows of one subject, with quick tests for whether any of them asks for a site. */
interface Table {
  asksForCall: (callee: string) => boolean
  asksForPath: (path: string) => boolean
  rows: Check[]
  /** Those that ask for no site. */
  rowsForAnywhere: Check[]
}

/** Tests many patterns in one go. */
function anyOf(patterns: (RegExp | undefined)[]): (text: string) => boolean {
  const byFlags = new Map<string, string[]>()
  for (const pattern of patterns) if (pattern) append(byFlags, pattern.flags, pattern.source)
  const joined = Array.from(byFlags, ([flags, sources]) => new RegExp(sources.join('|'), flags))
  return text => joined.some(pattern => pattern.test(text))
}

const tableFor = memoizeByText((subject): Table => {
  const rows = LIBRARY_ROWS.filter(row => row.in.includes(subject as Subject)).map(
    ({ argument = 0, call, file, keep, path, when, why }) => ({
      argument,
      call,
      file,
      keep,
      path,
      when,
      why,
    }),
  )
  return {
    asksForCall: anyOf(rows.map(({ call }) => call)),
    asksForPath: anyOf(rows.map(({ call, path }) => (call ? undefined : path))),
    rows,
    rowsForAnywhere: rows.filter(({ call, path }) => !call && !path),
  }
})

/** A site in the form that the rows test. */
interface DescribedSite {
  /** Only if a row asks for it. */
  callee: string | undefined
  path: string
  site: Site
}

const ANYWHERE: DescribedSite[] = [{ callee: undefined, path: '', site: { path: [] } }]

function pathOf({ path }: Site): string {
  const keys = path.filter(key => key !== RESULT)
  return keys.map(key => (key.includes('/') ? key.replaceAll('/', '') : key)).join('/')
}

function calleeNameOf(callee: Node, source: Source): string {
  return callee.type === 'CallExpression'
    ? `${qualifiedNameOf(callee.callee, source)}()`
    : qualifiedNameOf(callee, source)
}

/** Leaves out the sites that no row asks for, which are nearly all. */
function describe(sites: Site[], table: Table, source: Source): DescribedSite[] {
  const described: DescribedSite[] = []
  for (const site of sites) {
    const name = site.call && calleeNameOf(site.call.callee, site.source ?? source)
    const callee = name && table.asksForCall(name) ? name : undefined
    const path = pathOf(site)
    if (callee || table.asksForPath(path)) described.push({ callee, path, site })
  }
  return described
}

function fitsCall({ argument, call }: Check, { callee, site }: DescribedSite): boolean {
  return !call || (!!callee && (argument === 'any' || argument === site.index) && call.test(callee))
}

function applies(row: Check, items: Item[], sites: DescribedSite[], source: Source): boolean {
  const { call, file, path, when } = row
  for (const each of call || path ? sites : ANYWHERE) {
    if (!fitsCall(row, each) || !(path ?? NO_PATH).test(each.path)) continue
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
  const table = tableFor(subject)
  const described = describe(sites, table, source)
  for (const row of described.length > 0 ? table.rows : table.rowsForAnywhere)
    if (applies(row, items, described, source))
      row.keep(items, constraints, { code: 'library', detail: row.why }, source)
}
