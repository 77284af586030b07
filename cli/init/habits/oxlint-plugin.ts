// Loaded by oxlint, in a child process of the command. It is built apart.

import fs from 'node:fs'

import type { Candidate } from './candidates.ts'

import { startTrials } from './trials.ts'

const json = fs.readFileSync(process.env['PERFECTIONIST_X_CANDIDATES']!, 'utf8')
const candidates = new Map(JSON.parse(json) as [string, Candidate[]][])
const { plugin, stop } = startTrials(candidates, count => process.send!(count))

process.once('beforeExit', () => process.send!(stop()))

export default plugin
