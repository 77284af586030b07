// What the benchmark fetches. It is kept outside the project, so no install pays for it.

import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'

export const CACHE = path.resolve(
  process.env['XDG_CACHE_HOME'] || path.join(os.homedir(), '.cache'),
  'eslint-plugin-perfectionist-x',
)

/** Packages that ship a `src` folder. */
export const CORPUS = {
  effect: '3.18.4',
  mobx: '6.15.0',
  'ra-ui-materialui': '5.12.0',
  rxjs: '7.8.2',
  three: '0.180.0',
  zod: '4.1.12',
}

/** With the project's own ESLint, eslint-plugin-perfectionist would pay to load a second copy. */
export const TOOLS = {
  '@typescript-eslint/parser': '8.76.0',
  eslint: '10.17.0',
  'eslint-plugin-jsonc': '3.4.2',
  'eslint-plugin-perfectionist': '5.14.0',
  'eslint-plugin-yml': '3.10.1',
  oxlint: '1.98.0',
  typescript: '6.0.3',
}

export const THEIRS = `eslint-plugin-perfectionist ${TOOLS['eslint-plugin-perfectionist']}`

export const requireTool = createRequire(path.join(CACHE, 'package.json'))

/** @param {'ours' | 'theirs'} plugin */
export function entryOf(plugin) {
  return plugin === 'ours'
    ? path.join(import.meta.dirname, '../../dist/index.js')
    : requireTool.resolve('eslint-plugin-perfectionist')
}

export function fillCache() {
  const manifest = JSON.stringify({ dependencies: { ...CORPUS, ...TOOLS }, private: true })
  // Written last, so an install that was cut short is done again.
  const receipt = path.join(CACHE, 'installed.json')
  if (fs.existsSync(receipt) && fs.readFileSync(receipt, 'utf8') === manifest) return
  const npm = process.env['npm_execpath']
  if (!npm) throw new Error('Start the benchmark with: npm run bench')
  console.error(`Fetching packages into ${CACHE}`)
  fs.mkdirSync(CACHE, { recursive: true })
  fs.writeFileSync(path.join(CACHE, 'package.json'), manifest)
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund']
  execFileSync(process.execPath, [npm, 'install', '--prefix', CACHE, ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  fs.writeFileSync(receipt, manifest)
}

/**
 * @param {string} folder
 * @returns {string[]} Relative paths, in the same order on every machine.
 */
export function sourceFilesIn(folder) {
  return fs
    .readdirSync(folder, { encoding: 'utf8', recursive: true })
    .filter(file => /\.[jt]sx?$/.test(file))
    .sort()
}

/**
 * Copies every Nth source file of the corpus.
 * @param {number} step
 * @param {string} folder
 */
export function copySample(step, folder) {
  const modules = path.join(CACHE, 'node_modules')
  const sample = Object.keys(CORPUS)
    .map(name => path.join(name, 'src'))
    .flatMap(src => sourceFilesIn(path.join(modules, src)).map(file => path.join(src, file)))
    .filter((_, index) => index % step === 0)
  for (const file of sample) fs.cpSync(path.join(modules, file), path.join(folder, file))
  const bytes = sample.reduce((sum, file) => sum + fs.statSync(path.join(folder, file)).size, 0)
  return { bytes, files: sample.length }
}
