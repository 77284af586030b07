// How the commands write a user's file: whole, or not at all.

import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

import { isFile } from '../utils/base/files.ts'
import { reasonOf } from '../utils/options/config-error.ts'
import { shownPath } from './project.ts'

const BOM = '\uFEFF'

/** On Windows, an editor or a virus scanner that has a file open gives these for a moment. */
const LOCKED = /^(?:EACCES|EBUSY|EPERM)$/
const PAUSES_IN_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** `text` with the byte order mark of `original`, and with CRLF if that has no other line ends. */
export function inStyleOf(original: string, text: string): string {
  const isCrlf = original.includes('\r\n') && !/(?<!\r)\n/.test(original)
  const bom = original.startsWith(BOM) && !text.startsWith(BOM) ? BOM : ''
  return bom + (isCrlf ? text.replaceAll(/\r?\n/g, '\r\n') : text)
}

/** Writes each file, or none: after a failure, those that were written are put back. */
export function writeAll(texts: Map<string, string>): void {
  const written = new Map<string, Buffer | undefined>()
  try {
    for (const [file, text] of texts) {
      const before = isFile(file) ? fs.readFileSync(file) : undefined
      writeWhole(file, text)
      written.set(file, before)
    }
  } catch (error) {
    for (const [file, before] of written)
      if (before) writeWhole(file, before)
      else fs.rmSync(file)
    throw error
  }
}

/** Creates or replaces a file, and keeps its mode, owner and links. If it throws, the file is as it was. */
export function writeWhole(file: string, content: Buffer | string): void {
  const before = fs.statSync(file, { throwIfNoEntry: false })
  const target = before ? fs.realpathSync(file) : file
  const temporary = path.join(path.dirname(target), `.${randomUUID()}.tmp`)
  try {
    fs.writeFileSync(temporary, content, { flag: 'wx', flush: true, mode: before?.mode })
    if (before) copyPermissions(before, temporary)
    // A rename would cut a hard link. There the temporary file only shows that the text has room.
    if (before && before.nlink > 1) whenUnlocked(() => overwrite(target, content))
    else whenUnlocked(() => fs.renameSync(temporary, target))
  } catch (error) {
    throw new Error(`${shownPath(file)} could not be written: ${reasonOf(error)}`, { cause: error })
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}

function copyPermissions({ gid, mode, uid }: fs.Stats, file: string): void {
  try {
    fs.chownSync(file, uid, gid)
  } catch {
    // Only an administrator may give a file away.
  }
  if (fs.statSync(file).mode !== mode) fs.chmodSync(file, mode)
}

function overwrite(file: string, content: Buffer | string): void {
  const write = (bytes: Buffer): void => {
    fs.writeFileSync(file, bytes, { flag: 'r+', flush: true })
    fs.truncateSync(file, bytes.length)
  }
  const before = fs.readFileSync(file)
  try {
    write(Buffer.from(content))
  } catch (error) {
    write(before)
    throw error
  }
}

/** It waits without the event loop, so that it also works while the process exits. */
function whenUnlocked(action: () => void): void {
  for (const pause of PAUSES_IN_MS)
    try {
      return action()
    } catch (error) {
      if (!LOCKED.test(String((error as NodeJS.ErrnoException).code))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  action()
}
