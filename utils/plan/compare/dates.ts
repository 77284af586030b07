// Texts that natural order takes for dates. They come in lower case, and without whitespace.

const DATE_OR_TIME = /^(?:\d{1,4}[/-]\d{1,4}[/-]|(?:\w{2,}|\w+,(?:\w{2,},)?\w+)\d:)\d/

/** The texts that `Date.parse` does not read as local time. */
const WITH_ZONE = [
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/,
  /^[^:]*[,t]\d\d?(?::[0-5]\d){1,2}(?:\.\d+)?[+-][\d:]+$/,
  /\d[,/-]?(?:z|gmt|utc?|[ecmp][ds]t)(?:[+-][\d:]+)?$/,
]

/** The time that a text stands for. Without a zone it is in UTC, wherever the machine is. */
export function timeOf(text: string): number | undefined {
  if (!DATE_OR_TIME.test(text) || Number.isNaN(Date.parse(text))) return undefined
  // `Date.parse` would skip a zone that follows an open bracket or a null character.
  const date = text.split(/[\0(]/, 1)[0]!
  const spellings = WITH_ZONE.some(form => form.test(date)) ? [date] : [`${date} z`, `${date}z`]
  return spellings.map(each => Date.parse(each)).find(time => !Number.isNaN(time))
}
