// Reads Prettier's configuration: through the project's Prettier, or else as far as that can be done.

import type * as Prettier from 'prettier'

import fs from 'node:fs'
import path from 'node:path'

import { findUp, isPackageJson, oncePerPath } from '../../../files.ts'
import { load, resolve, shownPath } from '../../../project.ts'
import { cannotRead, isModule, readConfig, readJson, valueAt } from '../config-files.ts'
import { soundsLikeSorter } from '../sorting-rules.ts'

interface PrettierSetup {
  file: string | undefined
  /** Prettier 2 does. */
  loadsInstalledPlugins: boolean
  optionsFor(source: string): Promise<unknown>
  /** What the file says about Prettier. */
  text: string
}

const SORTS_WITHOUT_SAYING = /organize|packagejson|-pkg$|tailwindcss/
const CONFIG_FILES = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yaml', '.yml', '.json5', '.toml'].map(ending => `.prettierrc${ending}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap(ending => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`,
  ]),
]

export function isSorter(name: string): boolean {
  return soundsLikeSorter(name) || SORTS_WITHOUT_SAYING.test(name)
}

export const prettierIn = oncePerPath(async (folder): Promise<PrettierSetup> => {
  const prettier = load<typeof Prettier>('prettier', folder)
  const found = prettier
    ? await prettier.resolveConfigFile(path.resolve(folder, 'index.js'))
    : findUp(CONFIG_FILES, folder, file => !isManifest(file) || textOf(file) !== '')
  const file = found ? shownPath(found) : undefined
  return {
    file,
    loadsInstalledPlugins: !!prettier?.version.startsWith('2.'),
    async optionsFor(source) {
      if (!file) return undefined
      if (!prettier) return readWithoutPrettier(file)
      return prettier.resolveConfig(path.resolve(source)).catch((error: unknown) => {
        throw cannotRead(file, error)
      })
    },
    text: file ? textOf(file) : '',
  }
})

function isManifest(file: string): boolean {
  return path.basename(file).startsWith('package.')
}

function textOf(file: string): string {
  if (isPackageJson(file)) return JSON.stringify(valueAt(readJson(file), 'prettier')) ?? ''
  const text = fs.readFileSync(file, 'utf8')
  return isManifest(file) ? (/^prettier:(.*(\r?\n\s.*)*)/m.exec(text)?.[1] ?? '') : text
}

/** For a project that relies on the Prettier of an editor. */
const readWithoutPrettier = oncePerPath(async (file): Promise<unknown> => {
  const config = isModule(file) ? await readConfig(file) : readData(file)
  if (typeof config !== 'string') return config
  const shared = resolve(config, path.dirname(file))
  if (shared) return readConfig(shared)
  throw new Error(`${file} names ${JSON.stringify(config)}, which is not there. Install it.`)
})

function readData(file: string): unknown {
  if (isPackageJson(file)) return valueAt(readJson(file), 'prettier')
  const text = textOf(file).trim()
  try {
    return readJson(file)
  } catch {
    // YAML or TOML. One word is the name of a shared configuration.
    if (/^[^\s:=#]+$/.test(text)) return text.replace(/["']/g, '')
    if (!isSorter(text)) return undefined
    throw new Error(`${file} names a sorter, and only Prettier can read it. Install Prettier.`)
  }
}
