import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'

import { inStyleOf, writeWhole } from '../../cli/write-file.ts'

const failure = code => () => {
  throw Object.assign(new Error(code), { code })
}

describe('writeWhole', () => {
  let file, folder
  const contents = () =>
    fs.readdirSync(folder).map(name => fs.readFileSync(path.join(folder, name), 'utf8'))

  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'write-'))
    file = path.join(folder, 'a.js')
    writeWhole(file, 'old text')
  })
  afterEach(() => {
    vi.restoreAllMocks()
    fs.rmSync(folder, { recursive: true })
  })

  it('tries a locked file again', () => {
    vi.spyOn(fs, 'renameSync')
      .mockImplementationOnce(failure('EPERM'))
      .mockImplementationOnce(failure('EBUSY'))
    writeWhole(file, 'new')
    expect(contents()).toEqual(['new'])
  })

  it('gives up on a lock that stays', () => {
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out')
    vi.spyOn(fs, 'renameSync').mockImplementation(failure('EBUSY'))
    expect(() => writeWhole(file, 'new')).toThrow(/a\.js could not be written: EBUSY/)
    expect(contents()).toEqual(['old text'])
  })

  it.each([
    ['a file', 'wx', ['old text']],
    ['a hard link', 'r+', ['old text', 'old text']],
  ])('leaves %s whole if the disk fills up', (_, flag, expected) => {
    if (expected.length > 1) fs.linkSync(file, path.join(folder, 'b.js'))
    const { writeFileSync } = fs
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((name, text, options) => {
      if (options.flag !== flag) return writeFileSync(name, text, options)
      spy.mockRestore()
      writeFileSync(name, text.slice(0, 2), options)
      failure('ENOSPC')()
    })
    expect(() => writeWhole(file, 'new')).toThrow('ENOSPC')
    expect(contents()).toEqual(expected)
  })

  it('writes a shorter text through a hard link', () => {
    fs.linkSync(file, path.join(folder, 'b.js'))
    writeWhole(file, 'new')
    expect(contents()).toEqual(['new', 'new'])
  })
})

it.each([
  ['\uFEFFa\r\n', 'b\nc\r\n', '\uFEFFb\r\nc\r\n'],
  ['\uFEFFa\n', '\uFEFFb\n', '\uFEFFb\n'],
  ['a\r\nb\n', 'b\na\r\n', 'b\na\r\n'],
  ['a', 'b\n', 'b\n'],
])('in the style of %j, %j is %j', (original, text, expected) => {
  expect(inStyleOf(original, text)).toBe(expected)
})
