/** The work that an analysis may do. Once it is spent, the findings are incomplete. */
export class Budget {
  #steps: number

  constructor(steps: number) {
    this.#steps = steps
  }

  get isSpent(): boolean {
    return this.#steps < 0
  }

  /** The steps that are left. */
  get steps(): number {
    return this.#steps
  }

  /** Pays before the work, so that too much of it is never begun. Says whether it may go ahead. */
  spend(steps: number): boolean {
    this.#steps -= steps
    return !this.isSpent
  }
}
