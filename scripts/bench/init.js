// How long `init` takes on a large project, beside one lint run of that project.

import fs from 'node:fs'
import path from 'node:path'

import { CACHE, copySample } from './cache.js'
import { wallMs } from './commands.js'
import { LINTERS } from './measure.js'
import { printHead, printRow, UNITS } from './table.js'

const ROOT = path.join(import.meta.dirname, '../..')
const NAME = 'eslint-plugin-perfectionist-x'

const ESLINT_CONFIG = `import parser from '@typescript-eslint/parser'
const parsing = { files: ['**/*.{js,jsx,ts,tsx}'], languageOptions: { parser } }
export default [parsing]
`

/** @param {string} scratch */
export function printInit(scratch) {
  printHead('The command `init`', 'Files', '`init`', 'A lint run', 'In lint runs')
  for (const [label, linter, file, config] of /** @type {const} */ ([
    ['ESLint', 'eslint', 'eslint.config.mjs', ESLINT_CONFIG],
    ['oxlint', 'oxlint', '.oxlintrc.json', '{}'],
  ])) {
    const folder = path.join(scratch, `init-${linter}`)
    const { files } = copySample(1, folder)
    fs.writeFileSync(path.join(folder, file), config)
    fs.writeFileSync(path.join(folder, '.gitignore'), 'node_modules\n')
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }')
    fs.mkdirSync(path.join(folder, 'node_modules'))
    for (const name of [NAME, linter, '@typescript-eslint']) {
      const target = name === NAME ? ROOT : path.join(CACHE, 'node_modules', name)
      fs.symlinkSync(target, path.join(folder, 'node_modules', name), 'junction')
    }
    const init = wallMs(folder, [path.join(ROOT, 'dist/command.js'), 'init', '--allow-dirty'])
    const lint = wallMs(folder, [LINTERS[linter], '.'])
    const times = [init, lint].map(UNITS.seconds)
    printRow(label, UNITS.count(files), ...times, (init / lint).toFixed(1))
  }
}
