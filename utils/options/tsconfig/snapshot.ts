import { exists, isFile, readText, realPathOf } from '../../base/files.ts'

/** get-tsconfig looks each call of `fs` up in its cache first, as `method:path:encoding`. */
const CALL = /^(\w+Sync):(.*?)(?::utf-?8)?$/s

/** By method of `fs`, what has to stay the same. Times of change are too coarse to go by. */
const STATES: Record<string, (file: string) => unknown> = {
  existsSync: exists,
  readFileSync: file => (isFile(file) ? readText(file) : undefined),
  realpathSync: realPathOf,
  statSync: isFile,
}

/** A cache for get-tsconfig that notes what it asks of the disk, and reads UTF-16 for it. */
export class Snapshot extends Map<string, string> {
  readonly #checks: (() => boolean)[] = []

  override get(key: string): string | undefined {
    const [, method = '', file = ''] = CALL.exec(key) ?? []
    const stateOf = STATES[method]
    if (!stateOf || this.has(key)) return super.get(key)
    const state = stateOf(file)
    this.#checks.push(() => stateOf(file) === state)
    return method === 'readFileSync' ? (state as string | undefined) : undefined
  }

  /** Never if it saw no call, as under a version of get-tsconfig with other keys. */
  isCurrent(): boolean {
    return this.#checks.length > 0 && this.#checks.every(holds => holds())
  }
}
