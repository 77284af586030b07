import type { ESLint } from 'eslint'

import { shownPath } from '../project.ts'

/** ESLint stops after ten passes, so it is asked again while it has fixes left. */
const MOST_FIX_RUNS = 3

export async function fixFully(code: string, filePath: string, eslint: ESLint): Promise<string> {
  let text = code
  for (let run = 0; run < MOST_FIX_RUNS; run++) {
    const [result] = await eslint.lintText(text, { filePath })
    const error = result?.messages.find(({ fatal }) => fatal)
    if (error)
      throw new Error(
        `${shownPath(filePath)} would not parse once it is sorted (${error.message}). Leave it out of the paths, and report this as a bug.`,
      )
    text = result?.output ?? text
    if (!result?.output || !result.messages.some(({ fix }) => fix)) break
  }
  return text
}
