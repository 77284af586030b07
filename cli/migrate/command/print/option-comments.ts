/** For the options that would puzzle a reader. */
const COMMENTS = new Map([
  ['alphabet', 'These characters go first, in this order.'],
  ['alsoSort', 'The old tool sorts these too.'],
  ['customGroupsMatch', 'Of several custom groups, the longest match wins.'],
  ['hoistDependencies', 'A member that uses another moves down, and the other does not move up.'],
  ['nameReplacements', 'Rewrites names only to compare them as the old tool does.'],
])

export function commentOn(key: string, value: unknown): string | undefined {
  if (key !== 'locales') return COMMENTS.get(key)
  const [, flags] = String(value).split('-u-')
  if (!flags) return undefined
  return `Numbers go by value (kn)${flags.includes('kf') ? ', and capitals win ties (kf)' : ''}.`
}
