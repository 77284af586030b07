// Asks the project's ESLint for its configuration.

import type { ESLint } from 'eslint'

import path from 'node:path'

import type { Plugins } from '../../rule-ids.ts'

import {
  asArgument,
  DATA_ENDINGS,
  findUp,
  FLAT_CONFIGS,
  isDataFile,
  isPackageJson,
  isSourceFile,
  oncePerPath,
  SOURCE_ENDINGS,
} from '../../files.ts'
import { eslintFor } from '../../project.ts'
import { cannotRead, isOn, readJson, valueAt } from './config-files.ts'

export interface Configuration {
  file: string
  plugins: Plugins
  /** Only those that are on. */
  rules: Record<string, unknown>
  settings: Record<string, unknown>
}

/** One configuration file, and the ESLint that reads it. The files asked about need not exist. */
export interface EslintSetup {
  configFile: string
  /** Gives nothing for a file that ESLint does not check. */
  configurationOf(file: string): Promise<Configuration | undefined>
  /** Whether the file stays unchecked even if an entry names it in `files`. */
  ignores(file: string): Promise<boolean>
}

type Answer = Partial<Configuration> & { parser?: null | string }

const ESLINTRCS = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(end => `.eslintrc${end}`)
const ALL_FILES = [{ files: [...SOURCE_ENDINGS, ...DATA_ENDINGS].map(end => `**/*.${end}`) }]

/** The packages of a monorepo may each have a configuration, and an ESLint, of their own. */
export const eslintIn = oncePerPath(async (folder): Promise<EslintSetup | undefined> => {
  // An `.eslintrc` at the top is the start of a cascade, which ESLint follows by itself.
  const configFile = findUp(FLAT_CONFIGS, folder) ?? eslintrcOf('.') ?? eslintrcOf(folder)
  return configFile === undefined ? undefined : setupOf(configFile)
})

const setupOf = oncePerPath(configFile =>
  isFlat(configFile) ? flatSetup(configFile) : legacySetup(configFile),
)

export function isFlat(configFile: string): boolean {
  return FLAT_CONFIGS.includes(path.basename(configFile))
}

export function flatConfigHint(eslintrc: string): string {
  const command = (file: string) => `"npx @eslint/migrate-config ${asArgument(file)}" makes one.`
  if (!isPackageJson(eslintrc)) return command(eslintrc)
  const moved = path.join(eslintrc, '../.eslintrc.json')
  return `Move the value of \`eslintConfig\` to ${moved}. Then ${command(moved)}`
}

export function withoutRules(file: string): Configuration {
  return { file, plugins: {}, rules: {}, settings: {} }
}

function eslintrcOf(folder: string): string | undefined {
  const hasConfig = (file: string) =>
    !isPackageJson(file) || !!valueAt(readJson(file), 'eslintConfig')
  return findUp([...ESLINTRCS, 'package.json'], folder, hasConfig)
}

async function flatSetup(configFile: string): Promise<EslintSetup> {
  const cwd = path.resolve(configFile, '..')
  const Host = await eslintFor('flat', cwd)
  if (!Host)
    throw new Error(
      `${configFile} cannot be read: ESLint is not installed. Install ESLint 9 or 10.`,
    )
  const [eslint, widened] = [new Host({ cwd }), new Host({ cwd, overrideConfig: ALL_FILES })]
  return {
    configFile,
    configurationOf: oncePerPath(async file =>
      configurationIn(await ask(eslint, file, configFile), file),
    ),
    ignores: file => isIgnored(widened, file),
  }
}

async function legacySetup(configFile: string): Promise<EslintSetup> {
  const cwd = path.resolve(configFile, '..')
  const Host = await eslintFor('eslintrc', cwd)
  if (!Host) {
    throw new Error(
      `No ESLint that reads ${configFile} is installed here, so a flat config is needed. ${flatConfigHint(configFile)}`,
    )
  }
  const eslint = new Host({ cwd })
  const ignores = (file: string) => isIgnored(eslint, file)
  return {
    configFile,
    configurationOf: oncePerPath(async file => {
      const answer = await ask(eslint, file, configFile)
      // It answers for any file, also one that it could not parse.
      const isRead = isDataFile(file)
        ? /(json|yaml)[^/\\]*-parser/.test(answer?.parser ?? '')
        : isSourceFile(file)
      // It gives only the names of the plugins.
      return isRead && !(await ignores(file))
        ? configurationIn({ ...answer, plugins: {} }, file)
        : undefined
    }),
    ignores,
  }
}

/** ESLint fails for a file that gets rules but not their plugins, which is not an ignored one. */
function isIgnored(eslint: ESLint, file: string): Promise<boolean> {
  return eslint.isPathIgnored(path.resolve(file)).catch(() => false)
}

async function ask(eslint: ESLint, file: string, configFile: string): Promise<Answer | undefined> {
  try {
    return await eslint.calculateConfigForFile(path.resolve(file))
  } catch (error) {
    throw cannotRead(configFile, error)
  }
}

function configurationIn(answer: Answer | undefined, file: string): Configuration | undefined {
  if (!answer) return undefined
  const { plugins = {}, rules = {}, settings = {} } = answer
  const on = Object.entries(rules).filter(([, entry]) => isOn(entry))
  return { file, plugins, rules: Object.fromEntries(on), settings }
}
