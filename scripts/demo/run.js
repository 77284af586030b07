// `npm run demo [-- DIR]`. Plain JavaScript, because it starts before anything is installed.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

/** @import { ESLint } from 'eslint' */

const HERE = import.meta.dirname
const CONFIG = path.join(HERE, 'config.js')
const ROOT = path.join(HERE, '../..')

/** @returns {string} */
function chosenFolder() {
  const [given, ...more] = process.argv.slice(2)
  if (more.length > 0) throw new Error('Give one folder: npm run demo -- DIR')
  if (given === undefined) return path.join(HERE, 'sample')
  // npm runs scripts in the package's root, wherever it was called.
  const folder = path.resolve(process.env['INIT_CWD'] ?? '.', given)
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) return folder
  throw new Error(`There is no folder ${folder}. Give one that exists, or none for the sample.`)
}

/**
 * Links are passed over: a fix would reach through them to the original.
 * @param {string} folder
 * @returns {string[]}
 */
function sourceFilesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap(entry => {
    const file = path.join(folder, entry.name)
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return []
    if (entry.isDirectory()) return sourceFilesIn(file)
    return entry.isFile() && /\.([cm]?[jt]s|[jt]sx)$/.test(file) ? [file] : []
  })
}

/**
 * @param {string[]} args
 * @param {'ignore' | 'inherit'} stdio
 * @returns {boolean} Whether it succeeded.
 */
function npm(args, stdio = 'inherit') {
  const cli = process.env['npm_execpath']
  if (!cli) throw new Error('Start the demo with: npm run demo')
  return spawnSync(process.execPath, [cli, ...args], { cwd: ROOT, stdio }).status === 0
}

function installAndBuild() {
  const isInstalled =
    npm(['ls', '--include=dev'], 'ignore') ||
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'])
  if (!isInstalled) throw new Error('The dependencies could not be installed.')
  if (!npm(['run', '--silent', 'build'])) throw new Error('The plugin could not be built.')
}

/**
 * @param {string} folder
 * @returns {ESLint.LintResult[]}
 */
function eslintFix(folder) {
  const eslint = path.join(ROOT, 'node_modules/eslint/bin/eslint.js')
  const { status, stdout } = spawnSync(
    process.execPath,
    [eslint, '--config', CONFIG, '--fix', '--format', 'json', '.'],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'inherit'] },
  )
  // Status 1 only says that problems are left.
  if (status !== 0 && status !== 1) throw new Error('ESLint failed.')
  /** @type {unknown} */
  const results = JSON.parse(stdout)
  return /** @type {ESLint.LintResult[]} */ (results)
}

/**
 * @param {ESLint.LintResult[]} results
 * @param {string} folder
 * @param {string} copy
 */
async function show(results, folder, copy) {
  const { createTwoFilesPatch } = await import('diff')
  for (const { filePath, messages, output } of results) {
    const name = path.relative(copy, filePath)
    if (output !== undefined) {
      const original = fs.readFileSync(path.join(folder, name), 'utf8')
      console.log(createTwoFilesPatch(`a/${name}`, `b/${name}`, original, output))
    }
    for (const { fatal, line, message, ruleId } of messages) {
      // The rest is about comments that name the rules of other plugins.
      if (fatal || ruleId?.startsWith('perfectionist/')) console.log(`${name}:${line}: ${message}`)
    }
  }
  const changed = results.filter(({ output }) => output !== undefined).length
  console.log(`eslint --fix changed ${changed} of ${results.length} files in a copy of ${folder}`)
}

/**
 * `explain` goes by the ESLint and the config of the folder that it runs in.
 * @param {string} copy
 */
function showKeptLists(copy) {
  for (const file of sourceFilesIn(copy))
    if (path.basename(file).startsWith('eslint.config.')) fs.rmSync(file)
  const config = `export { default } from ${JSON.stringify(pathToFileURL(CONFIG))}\n`
  fs.writeFileSync(path.join(copy, 'eslint.config.mjs'), config)
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction')
  console.log('\nWhat stays unsorted in the fixed files, and why:\n')
  const command = [path.join(ROOT, 'dist/command.js'), 'explain']
  if (spawnSync(process.execPath, command, { cwd: copy, stdio: 'inherit' }).status !== 0)
    throw new Error('The lists that stay could not be explained.')
}

async function demo() {
  const folder = chosenFolder()
  const files = sourceFilesIn(folder)
  if (files.length === 0) throw new Error(`There is no JavaScript or TypeScript in ${folder}.`)
  installAndBuild()
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-demo-')))
  try {
    for (const file of files) {
      const target = path.join(copy, path.relative(folder, file))
      fs.mkdirSync(path.dirname(target), { recursive: true })
      // Unlike a copied file, a written one is never read-only.
      fs.writeFileSync(target, fs.readFileSync(file))
    }
    await show(eslintFix(copy), folder, copy)
    showKeptLists(copy)
  } finally {
    fs.rmSync(copy, { force: true, recursive: true })
  }
}

try {
  await demo()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
