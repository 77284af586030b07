import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll } from 'vitest'

import packageJson from '../../package.json' with { type: 'json' }

export const ROOT = path.join(import.meta.dirname, '../..')
export const COMMAND = path.join(ROOT, packageJson.bin[packageJson.name])

/** A maker of projects that have the built plugin, these files and these packages. */
export function projectsIn(name) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `${name}-`)))
  afterAll(() => fs.rmSync(scratch, { recursive: true }))
  return (files, installed = ['eslint']) => {
    const folder = fs.mkdtempSync(path.join(scratch, 'my project-'))
    const link = (target, packageName) => {
      const place = path.join(folder, 'node_modules', packageName)
      fs.mkdirSync(path.dirname(place), { recursive: true })
      fs.symlinkSync(target, place, 'junction')
    }
    link(ROOT, packageJson.name)
    for (const each of installed) link(path.join(ROOT, 'node_modules', each), each)
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
      fs.writeFileSync(path.join(folder, file), text)
    }
    return folder
  }
}

export function commitAll(cwd) {
  const git = (...args) =>
    execFileSync(
      'git',
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.test',
        '-c',
        'commit.gpgsign=false',
        '-c',
        'core.autocrlf=false',
        ...args,
      ],
      { cwd },
    )
  git('init', '--quiet')
  git('add', '--', '.', ':!node_modules')
  git('commit', '--quiet', '--message', 'Start')
}

/** Where the command keeps the journal of this project. */
export function stateOf(cwd) {
  return `${cwd}-state`
}

/** Starts the built command. `ended` gives its status and all that it printed. */
export function start(cwd, ...args) {
  const env = { ...process.env, XDG_STATE_HOME: stateOf(cwd) }
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', text => (output += text))
  return { child, ended: once(child, 'close').then(([status]) => ({ output, status })) }
}

export function eslintConfig(...entries) {
  return {
    'eslint.config.mjs': `import perfectionist from '${packageJson.name}'
export default [{ ignores: ['*.*js'] }, perfectionist.configs['recommended-natural'], ${entries.join()}]`,
  }
}

/** What a project needs for `sort-data`: packages, and entries for `eslintConfig`. */
export const DATA_PACKAGES = ['eslint', 'eslint-plugin-yml', '@eslint/json']
export const DATA_ENTRIES = [
  ['json', 'json', '@eslint/json'],
  ['jsonc', 'json', '@eslint/json'],
  ['yaml', 'yml', 'eslint-plugin-yml'],
].map(
  ([format, plugin, from]) =>
    `{ files: ['**/*.${format}'], language: '${plugin}/${format}', plugins: { ${plugin}: (await import('${from}')).default }, rules: { 'perfectionist/sort-data': 2 } }`,
)
