import { CLEAN } from './table.ts'

/** Makers of table rows about entries that `write` turns into code. `always` is in all options. */
export function titledRows(write, always = {}) {
  const withAlways = options => [options].flat().map(each => ({ ...always, ...each }))

  /** The entries trade places. */
  const swaps = (title, first, second, options = {}, more = {}) => [
    title,
    write(first, second),
    write(second, first),
    { options: withAlways(options), ...more },
  ]

  /** Nothing is reported. */
  const stays = (title, entries, options = {}) => [
    title,
    write(...entries),
    CLEAN,
    { options: withAlways(options) },
  ]

  return { stays, swaps }
}

/** Makers of rows about a list of two entries, whose code is their title. */
export function pairRows(write) {
  const titled = titledRows(write)
  const titleOf = (verb, first, second, options) =>
    `${verb} ${write(first, second).replaceAll('\n', ' ')} ${JSON.stringify(options)}`

  const swaps = (first, second, options = {}, more = {}) =>
    titled.swaps(titleOf('sorts', first, second, options), first, second, options, more)

  const stays = (first, second, options = {}) =>
    titled.stays(titleOf('accepts', first, second, options), [first, second], options)

  /** `members` are in the group and `others` are not. `outsider` is an entry that is not. */
  function group(name, outsider, members, others = [], more = {}) {
    const options = { groups: [name, 'unknown'], type: 'unsorted', ...more }
    return [
      ...members.map(entry => swaps(outsider, entry, options)),
      ...others.map(entry => stays(outsider, entry, options)),
    ]
  }

  /** The same for the filters of a custom group. */
  const filter = (filters, outsider, members, others) =>
    group('custom', outsider, members, others, {
      customGroups: [{ groupName: 'custom', ...filters }],
    })

  /** The entry has exactly this name. */
  function named(entry, name, outsider) {
    const elementNamePattern = `^${name.replace(/[^\w\s]/g, '\\$&')}$`
    return filter({ elementNamePattern }, outsider, [entry])[0]
  }

  return { filter, group, named, stays, swaps }
}

/** Makers of rows about where a list is. In a place, `%` stands for the list. */
export function placeRows(unsorted, sorted) {
  function places(options, found, missed = []) {
    return [...found, ...missed].map(place => [
      `${found.includes(place) ? 'sorts' : 'leaves'} ${place} ${JSON.stringify(options)}`,
      place.replace('%', unsorted),
      found.includes(place) ? place.replace('%', sorted) : CLEAN,
      { options },
    ])
  }

  /** The places in which the conditions of `useConfigurationIf` hold, and those where not. */
  const matches = (useConfigurationIf, found, missed) =>
    places([{ useConfigurationIf }, { type: 'unsorted', useConfigurationIf: {} }], found, missed)

  return { matches, places }
}

/**
 * A row for each of the four usual reports. `write` has to put its entries on lines 2 and 3, and
 * the name of `second` has to hold a `b`.
 */
export function reportRows(write, first, second, list, members = list, always = {}) {
  const sorted = write(first, second)
  const spaced = sorted.replace(`\n${sorted.split('\n')[2]}`, '\n$&')
  const bLast = {
    customGroups: [{ elementNamePattern: 'b', groupName: 'b' }],
    groups: ['unknown', 'b'],
  }
  return [
    [`3:unexpected${list}Order`, write(second, first), sorted, {}],
    [`3:unexpected${list}GroupOrder`, write(second, first), sorted, bLast],
    [`3:missedSpacingBetween${members}`, sorted, spaced, { newlinesInside: 1 }],
    [`4:extraSpacingBetween${members}`, spaced, sorted, { newlinesInside: 0 }],
  ].map(([report, code, output, options]) => [
    `reports ${report}`,
    code,
    output,
    { options: { ...always, ...options }, reports: [report] },
  ])
}
