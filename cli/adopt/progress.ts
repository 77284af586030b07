import yoctoSpinner from 'yocto-spinner'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** One line that changes on a terminal, and one line for each run anywhere else. */
export class Progress {
  readonly #spinner = process.stderr.isTTY ? yoctoSpinner({ handleSignals: false }) : undefined
  readonly #start = Date.now()
  #text = ''
  #timer: NodeJS.Timeout | undefined

  /** Says what is being done now. */
  show(text: string): void {
    this.#text = text
    this.#draw()
    this.#spinner?.start()
    this.#timer ??= setInterval(() => this.#draw(), 1000).unref()
  }

  /** Says how that ended. */
  done(result: string): void {
    if (!this.#spinner) console.error(`${this.#text}: ${result} (${this.#elapsed()})`)
  }

  stop(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    this.#spinner?.stop()
  }

  #draw(): void {
    if (this.#spinner) this.#spinner.text = `${this.#text} (${this.#elapsed()})`
  }

  #elapsed(): string {
    const seconds = Math.round((Date.now() - this.#start) / 1000)
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
  }
}
