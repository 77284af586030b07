import { once } from 'node:events'
import path from 'node:path'

import type { Findings, Linter } from '../linter.ts'
import type { Heard, Topic } from '../listen.ts'
import type { Position, TextEdit } from './server.ts'

import { append } from '../../../utils/base/collections.ts'
import { assertNoNewError } from '../linter.ts'
import { startOxlint } from './process.ts'
import { Server } from './server.ts'

interface Diagnostic {
  /** Only a rule's report has one. */
  code?: string
  message: string
}

interface Report {
  diagnostics: (Diagnostic & { filename: string })[]
  number_of_files: number
}

/** oxlint applies fixes once, and a list inside a list may have to wait for the next pass. */
const MOST_PASSES = 30

export class Oxlint implements Linter {
  readonly #cwd: string
  #findings!: Findings
  #server: Server | undefined

  constructor(cwd: string) {
    this.#cwd = cwd
  }

  async fix(code: string, file: string): Promise<string> {
    const { errors, ruleIds } = this.#findings
    this.#server ??= new Server(this.#cwd)
    let text = code
    for (let pass = 0; ; pass++) {
      const { diagnostics, fixes } = await this.#server.lint(text, file)
      assertNoNewError(file, diagnostics.flatMap(errorIn), errors.get(file))
      // A fix names its rule only in its title.
      const own = fixes.filter(({ title }) =>
        ruleIds.has(/^Fix (?:this )?(\S+)/.exec(title)?.[1] ?? ''),
      )
      if (own.length === 0 || pass === MOST_PASSES) return text
      text = edited(
        text,
        own.flatMap(({ edits }) => edits),
      )
    }
  }

  async lint(paths: string[], topic: Topic, flags: string[] = []): Promise<Findings> {
    // oxlint passes over `node_modules` only where a `.gitignore` says so.
    const args = ['--format=json', '--ignore-pattern=node_modules', ...flags, '--', ...paths]
    const child = startOxlint(this.#cwd, args, {
      env: { ...process.env, PERFECTIONIST_X_TOPIC: topic },
    })
    let heard: Heard | undefined
    let [output, log] = ['', '']
    child.on('message', (message: Heard) => (heard = message))
    child.stdout!.setEncoding('utf8').on('data', text => (output += text))
    child.stderr!.setEncoding('utf8').on('data', text => (log += text))
    await once(child, 'close')

    const start = output.search(/\{\s*"diagnostics"/)
    const report = start === -1 ? undefined : (JSON.parse(output.slice(start)) as Report)
    if (!heard || !report?.number_of_files)
      throw new Error(`oxlint stopped: ${(output.slice(0, report && start) + log).trim()}`)
    const errors = new Map<string, string[]>()
    for (const diagnostic of report.diagnostics)
      for (const error of errorIn(diagnostic))
        append(errors, path.resolve(this.#cwd, diagnostic.filename), error)
    return (this.#findings = { ...heard, errors })
  }
}

/** Its first line, if it is about the syntax. It throws what a rule has thrown. */
function errorIn({ code, message }: Diagnostic): string[] {
  if (code || message.startsWith('Unused ')) return []
  if (message.startsWith('Error running JS plugin'))
    throw new Error(`oxlint stopped: ${message.replace(/\n\s+at .*/g, '')}`)
  return message.split('\n', 1)
}

/** Of edits that overlap or touch, the first is made. */
function edited(text: string, edits: TextEdit[]): string {
  const lineStarts = [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), end => end.index + end[0].length),
  ]
  const offsetOf = ({ character, line }: Position): number => lineStarts[line]! + character
  const ranges = edits
    .map(({ newText, range }) => ({
      end: offsetOf(range.end),
      newText,
      start: offsetOf(range.start),
    }))
    .sort((left, right) => left.start - right.start || left.end - right.end)
  let result = ''
  let done = -1
  for (const { end, newText, start } of ranges) {
    if (start <= done) continue
    result += text.substring(done, start) + newText
    done = end
  }
  return result + text.substring(done)
}
