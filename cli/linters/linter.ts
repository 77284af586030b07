import type { Heard, Topic } from './listen.ts'

import { shownPath } from '../project.ts'

/** ESLint or oxlint with one configuration of the project, and this plugin's fixes and no others. */
export interface Linter {
  /** The fixed text of a file that `lint` has seen. It is linted under that path, and not written. */
  fix(text: string, file: string): Promise<string>
  /** The paths are absolute. */
  lint(paths: string[], topic: Topic): Promise<Findings>
}

export interface Findings extends Heard {
  /** The errors that are no rule's, by file. Not each of them keeps the rules from running. */
  errors: Map<string, string[]>
}

/** An error that the file had before it was sorted is not the fix's. */
export function assertNoNewError(file: string, errors: string[], before: string[] = []): void {
  const error = errors.find(each => !before.includes(each))
  if (error !== undefined)
    throw new Error(
      `${shownPath(file)} would not parse once it is sorted (${error}). Leave it out of the paths, and report this as a bug.`,
    )
}
