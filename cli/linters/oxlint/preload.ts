// Loaded into oxlint's process, where the rules run, to speak with the command that started it.

import { subscribe } from 'node:diagnostics_channel'

import type { Draft } from '../../../utils/base/channels.ts'
import type { Topic } from '../listen.ts'

import { DRAFTS_CHANNEL } from '../../../utils/base/channels.ts'
import { listen } from '../listen.ts'

const topic = process.env['PERFECTIONIST_X_TOPIC'] as Topic | undefined

if (topic) {
  const stop = listen(topic)
  process.once('beforeExit', () => process.send?.(stop()))
} else {
  // The language server lints one text at a time, which the command sends here first.
  let latest: string | undefined
  subscribe(DRAFTS_CHANNEL, draft => ((draft as Draft).text = latest))
  process.on('message', (text: string) => {
    latest = text
    process.send!('received')
  })
}
