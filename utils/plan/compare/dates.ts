// natural-orderby reads dates in the machine's time zone, and takes minutes to find out that a long
// name is no date. So it is given neither.

const LONGEST_DATE = 40

/** The texts that `Date.parse` does not read as local time. */
const WITH_ZONE = [
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/,
  /^[^:]*[,t]\d\d?(?::[0-5]\d){1,2}(?:\.\d+)?[+-][\d:]+$/,
  /\d[,/-]?(?:z|gmt|utc?|[ecmp][ds]t)(?:[+-][\d:]+)?$/,
]

/** For a date, its time as a number. The text is in lower case, and has no whitespace. */
export function withoutLocalTime(
  text: string,
  compare: (left: string, right: string) => number,
): string {
  const local = Date.parse(text)
  if (Number.isNaN(local)) return text
  // `Date.parse` takes `some-long-name-02`, but not with a word after the number.
  if (text.length > LONGEST_DATE) return text.replace(/(?=[\0(]|$)/, '\u0001x')
  const isDate = compare(text, String(local)) === 0 && Number(text) !== local
  return isDate ? String(utcTimeOf(text) ?? local) : text
}

function utcTimeOf(text: string): number | undefined {
  // `Date.parse` would skip a zone that follows an open bracket or a null character.
  const date = text.split(/[\0(]/, 1)[0]!
  const spellings = WITH_ZONE.some(form => form.test(date)) ? [date] : [`${date} z`, `${date}z`]
  return spellings.map(each => Date.parse(each)).find(time => !Number.isNaN(time))
}
