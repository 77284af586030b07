import yoctoSpinner from 'yocto-spinner'

const SLOW_IN_MS = 10_000

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** One line that changes on a terminal, and one line for each run anywhere else. */
export class Progress {
  #slowTimer: NodeJS.Timeout | undefined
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

  /** Gives a listener for the output of this run, which stays hidden unless the run is slow. */
  showOutputIfSlow(): (text: string) => void {
    let hidden: string[] | undefined = []
    this.#slowTimer = setTimeout(() => {
      this.stop()
      console.error(
        'The check is still running. One in watch mode never ends: if this is one, press Ctrl-C and make it run once. Its output:',
      )
      process.stderr.write(hidden!.join(''))
      hidden = undefined
    }, SLOW_IN_MS)
    return text => void (hidden ? hidden.push(text) : process.stderr.write(text))
  }

  /** Says how that ended. */
  done(result: string): void {
    clearTimeout(this.#slowTimer)
    if (!this.#spinner) console.error(`${this.#text}: ${result} (${this.#elapsed()})`)
  }

  stop(): void {
    clearTimeout(this.#slowTimer)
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
