// Prints the figures as Markdown, for docs/performance.md.

/** @satisfies {Record<string, (value: number) => string>} */
export const UNITS = {
  count: value => value.toLocaleString('en', { maximumFractionDigits: 2 }),
  megabytes: bytes => `${(bytes / 1e6).toFixed(1)} MB`,
  milliseconds: ms => `${Math.round(ms).toLocaleString('en')} ms`,
  seconds: ms => `${(ms / 1000).toFixed(2)} s`,
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function printHead(title, ...columns) {
  console.log(`\n## ${title}\n`)
  printRow('', ...columns)
  printRow('---', ...columns.map(() => '--:'))
}

/** @param {string[]} cells */
export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`)
}

/**
 * @param {string} label
 * @param {keyof typeof UNITS} unit
 * @param {number[]} figures Ours, theirs, and any others.
 */
export function printFigures(label, unit, [ours = 0, theirs = 0, ...others]) {
  const format = UNITS[unit]
  const ratio = unit === 'count' ? '' : `${(theirs / ours).toFixed(1)}×`
  printRow(label, format(ours), format(theirs), ratio, ...others.map(format))
}
