// Names for the groups that a converter makes.

const NAMES = new Map([
  ['^', 'other'],
  ['^@?\\w', 'package'],
])

/** A word for what a pattern takes, to name its groups by. */
export function stemOf(source: string): string {
  const words = source.replace(/\(\?<?!.*?\)|\[.*?\]|\\.|\w\?/g, ' ').match(/[a-z]{2,}/gi)
  if (words) return words.slice(0, 2).join('-')
  if (/^\^(?:\\\.\\\.|\.\.\/)/.test(source)) return 'parent'
  if (/^\^(?:\\\.|\.\/)/.test(source)) return 'relative'
  return NAMES.get(source) ?? (/^\^[@~#]/.test(source) ? 'prefixed' : 'matched')
}

/** The stem, with a number if that is taken. */
export function unusedName(stem: string, taken: readonly unknown[], joint = '-'): string {
  let name = stem
  for (let count = 2; taken.includes(name); count++) name = `${stem}${joint}${count}`
  return name
}
