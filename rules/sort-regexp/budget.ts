/** The steps that the analysis of one literal may take. A keyword takes about three a letter. */
const MOST_STEPS = 1_000_000

export class Budget {
  #left = MOST_STEPS

  get isExhausted(): boolean {
    return this.#left < 0
  }

  /** Says whether the work may be done. */
  spend(steps: number): boolean {
    this.#left -= steps
    return !this.isExhausted
  }
}
