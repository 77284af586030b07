/** A wrong option. The linter, or else `withRuleName`, puts the name of the rule before the message. */
export class ConfigError extends Error {
  /** `problem` continues the sentence "The option x …", and ends with the cure. */
  constructor(option: string, problem: string) {
    super(`"${option}" ${problem}`)
    // Linters print the stack, which would bury the message under lines of no use to the user.
    Object.defineProperty(this, 'stack', { get: () => this.message })
  }
}

/** Puts the name of the rule into an error, if that is about the configuration. */
export function withRuleName(error: unknown, ruleId: string): unknown {
  if (error instanceof ConfigError)
    error.message = `In the configuration of ${ruleId}, ${error.message}`
  return error
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function quoteAll(values: readonly unknown[]): string {
  return values.map(value => JSON.stringify(value)).join(', ')
}

export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const distances = candidates.map(candidate =>
    editDistance(word.toLowerCase(), candidate.toLowerCase()),
  )
  return candidates[distances.indexOf(Math.min(...distances))]
}

/** A question that starts with a space, or nothing if no candidate is close. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates) ?? ''
  const isClose =
    editDistance(word.toLowerCase(), meant.toLowerCase()) <= Math.max(word.length, meant.length) / 2
  return isClose && meant ? ` Did you mean "${meant}"?` : ''
}

/** The cure for a misspelt name. */
export function suggest(word: string, candidates: readonly string[]): string {
  return `${didYouMean(word, candidates)} The choices are ${quoteAll(candidates)}.`.trimStart()
}

const LONGEST_VALUE = 100

/** A value as a message shows it. */
export function quote(value: unknown): string {
  const text = textOf(value)
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text
}

function textOf(value: unknown): string {
  if (isRegExp(value) || !['object', 'string'].includes(typeof value)) return String(value)
  return JSON.stringify(value, (_, part: unknown) =>
    isRegExp(part) || typeof part === 'bigint' ? String(part) : part,
  )
}

export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]'
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1]
    for (let column = 0; column < to.length; column++) {
      const replaced = row[column]! + Number(from[line] !== to[column])
      next.push(Math.min(replaced, row[column + 1]! + 1, next[column]! + 1))
    }
    row = next
  }
  return row.at(-1)!
}
