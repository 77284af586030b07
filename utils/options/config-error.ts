/** A wrong option. The pipeline puts the name of the rule before the message. */
export class ConfigError extends Error {
  /** `problem` continues the sentence "The option x …", and ends with the cure. */
  constructor(option: string, problem: string) {
    super(`"${option}" ${problem}`)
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

/** The cure for a misspelt name. */
export function suggest(word: string, candidates: readonly string[]): string {
  return `Did you mean "${nearest(word, candidates)}"? The choices are ${quoteAll(candidates)}.`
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
