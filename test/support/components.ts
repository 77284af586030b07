// Projects in which an object has to keep its order, or has to be sorted.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

import { fix } from './lint.ts'
import { COMPONENT_PARSERS } from './parsers.ts'
import { ROOT } from './project.ts'

export const UNSORTED = '{ wash: 1, dry: 2 }'
const SORTED = '{ dry: 2, wash: 1 }'

export function outcomeOf(text) {
  if (text.includes(UNSORTED) === text.includes(SORTED)) throw new Error(`No one object in ${text}`)
  return text.includes(SORTED) ? 'sorted' : 'kept'
}

export function fileWithObject(files) {
  return Object.keys(files).find(file => files[file].includes(UNSORTED))
}

export function setupFor(cwd, file) {
  const host = Object.values(COMPONENT_PARSERS).find(
    ({ filename }) => path.extname(filename) === path.extname(file),
  )
  return { ...host, cwd, filename: path.join(cwd, file), rules: { 'sort-objects': [] } }
}

export function outcomeUnderEslint(
  cwd,
  file,
  text = fs.readFileSync(path.join(cwd, file), 'utf8'),
) {
  const { left, output } = fix(text, setupFor(cwd, file))
  if (left.length > 0) throw new Error(left[0].message)
  return outcomeOf(output)
}

/** Runs the built plugin on a whole project. */
export function fixWithOxlint(cwd) {
  const config = {
    categories: { correctness: 'off' },
    ignorePatterns: ['node_modules'],
    jsPlugins: [{ name: 'perfectionist', specifier: path.join(ROOT, 'dist/index.js') }],
    rules: { 'perfectionist/sort-objects': 'error' },
  }
  fs.writeFileSync(path.join(cwd, '.oxlintrc.json'), JSON.stringify(config))
  const oxlint = path.join(ROOT, 'node_modules/oxlint/bin/oxlint')
  return spawnSync(process.execPath, [oxlint, '--fix'], { cwd, encoding: 'utf8' })
}
