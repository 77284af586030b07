// oxlint lints a text that is not on disk only as a language server. This is a client for that.

import type { ChildProcess } from 'node:child_process'
import type { Socket } from 'node:net'

import { once } from 'node:events'
import { pathToFileURL } from 'node:url'

import { startOxlint } from './process.ts'

export interface Position {
  character: number
  line: number
}

export interface TextEdit {
  newText: string
  range: { end: Position; start: Position }
}

interface Answer {
  diagnostics: { code?: string; message: string }[]
  fixes: { edits: TextEdit[]; title: string }[]
}

interface Action {
  edit?: { changes?: Record<string, TextEdit[]> }
  isPreferred?: boolean
  title: string
}

interface Response {
  error?: { message: string }
  id?: number
  method?: string
  result?: unknown
}

export class Server {
  readonly #child: ChildProcess
  readonly #ended: Promise<never>
  #id = 0
  #onResponse: ((response: Response) => void) | undefined
  readonly #ready: Promise<void>
  #unread = Buffer.alloc(0)

  constructor(cwd: string) {
    // Detached, it outlives Ctrl-C, after which markers are still written. It ends with its input.
    const child = (this.#child = startOxlint(cwd, ['--lsp'], { detached: true }))
    let log = ''
    child.stderr!.on('data', text => (log = `${log}${text}`.slice(-2000)))
    child.stdout!.on('data', (bytes: Buffer) => this.#read(bytes))
    child.stdin!.on('error', () => {})
    // It keeps the command running only while it works.
    child.channel!.unref()
    for (const stream of [child.stdin, child.stdout, child.stderr]) (stream as Socket).unref()
    this.#ended = once(child, 'exit').then(() => {
      throw new Error(`oxlint stopped: its language server has ended. ${log}`.trim())
    })
    this.#ready = this.#initialize(pathToFileURL(cwd).href)
  }

  /** One call has to end before the next starts. */
  async lint(text: string, file: string): Promise<Answer> {
    const textDocument = { uri: pathToFileURL(file).href }
    this.#child.ref()
    try {
      await this.#ready
      this.#child.send(text)
      await Promise.race([once(this.#child, 'message'), this.#ended])
      this.#send('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: '', text, version: 1 },
      })
      const { items } = await this.#ask<{ items: Answer['diagnostics'] }>(
        'textDocument/diagnostic',
        { textDocument },
      )
      const actions = await this.#ask<Action[] | null>('textDocument/codeAction', {
        context: { diagnostics: [], only: ['quickfix'] },
        range: { end: { character: 0, line: text.length + 1 }, start: { character: 0, line: 0 } },
        textDocument,
      })
      // The other actions add disable comments.
      const fixes = (actions ?? [])
        .filter(({ isPreferred }) => isPreferred)
        .map(({ edit, title }) => ({ edits: Object.values(edit?.changes ?? {}).flat(), title }))
      return { diagnostics: items, fixes }
    } finally {
      this.#child.unref()
    }
  }

  async #ask<Result>(method: string, params: object): Promise<Result> {
    const answered = new Promise<Response>(resolve => (this.#onResponse = resolve))
    this.#send(method, params, ++this.#id)
    const { error, result } = await Promise.race([answered, this.#ended])
    if (error) throw new Error(`oxlint stopped: ${error.message}`)
    return result as Result
  }

  async #initialize(uri: string): Promise<void> {
    await this.#ask('initialize', {
      // With these, it lints when it is asked to, and not by itself.
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
      initializationOptions: [{ options: { typeAware: false }, workspaceUri: uri }],
      workspaceFolders: [{ name: 'project', uri }],
    })
    this.#send('initialized', {})
  }

  #read(bytes: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, bytes])
    for (;;) {
      const header = /Content-Length: (\d+).*?\r\n\r\n/s.exec(
        this.#unread.toString('latin1', 0, 200),
      )
      if (!header) return
      const start = header.index + header[0].length
      const end = start + Number(header[1])
      if (this.#unread.length < end) return
      const response = JSON.parse(this.#unread.toString('utf8', start, end)) as Response
      this.#unread = this.#unread.subarray(end)
      if (!response.method && response.id === this.#id) this.#onResponse!(response)
    }
  }

  #send(method: string, params: object, id?: number): void {
    const body = JSON.stringify({ id, jsonrpc: '2.0', method, params })
    this.#child.stdin!.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
}
