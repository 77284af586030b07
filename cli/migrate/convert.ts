import type { ConvertResult, Severity } from './index.ts'
import type { RuleRequest } from './merge.ts'
import type { Tool } from './tool.ts'

import { ConfigError, withRuleName } from '../../utils/options/config-error.ts'
import { errorIn, isRecord } from '../../utils/options/validate.ts'
import { withoutDefaults } from './defaults.ts'
import { merge } from './merge.ts'
import { tools } from './tools/index.ts'

interface Project {
  /** The id under which a tool is known here, for one that the project calls otherwise. */
  knownIdOf?: (id: string) => string
  /** The name under which this plugin is registered. */
  prefix?: string
  settings: Record<string, unknown>
}

const SEVERITIES: unknown[] = ['off', 'warn', 'error', 0, 1, 2]

export function convertRules(
  given: Readonly<Record<string, unknown>>,
  { knownIdOf = id => id, prefix = 'perfectionist', settings }: Project,
): ConvertResult {
  if (!isRecord(given)) throw new TypeError('convert takes the `rules` object of a configuration.')
  const notes = new Set<string>()
  const rules: ConvertResult['rules'] = {}
  const requests = new Map<string, RuleRequest[]>()

  for (const tool of tools) {
    for (const id of Object.keys(given).filter(id => tool.ids.includes(knownIdOf(id)))) {
      const { options, severity } = namingTool(id, () => readEntry(given[id]))
      if (!severity) continue
      const note = (sentence: string): void => void notes.add(`${id}: ${sentence}`)
      const converted = namingTool(id, () => {
        const read = tool.normalize ? options.map(tool.normalize) : options
        checkOptions(read, tool)
        return tool.convert(read as never, { id: knownIdOf(id), note, settings })
      })
      for (const [name, entries] of Object.entries(converted))
        requests.set(name, [...(requests.get(name) ?? []), { entries, id, severity }])
      if (!tool.isExternal) rules[id] = 'off'
    }
  }

  for (const [name, forRule] of requests) {
    const id = `${prefix}/${name}`
    const { entries, severity } = merge(name, forRule, sentence => notes.add(sentence))
    const options = withoutDefaults(name, entries, settings['perfectionist'])
    if (given[id] !== undefined) {
      if (namingTool(id, () => readEntry(given[id])).severity)
        notes.add(`${id} is already configured. The converted options replace yours.`)
      // After a bare severity, ESLint would keep the earlier options.
      if (options.length === 0) options.push({})
    }
    rules[id] = [severity, ...options]
  }
  return { notes: [...notes], rules }
}

/** A rule that is off has no severity. */
function readEntry(entry: unknown = 'off'): { options: unknown[]; severity?: Severity } {
  const [severity, ...options]: unknown[] = [entry].flat()
  if (!SEVERITIES.includes(severity)) {
    throw new ConfigError(
      'severity',
      `is ${JSON.stringify(severity)}. It must be "off", "warn", "error", 0, 1 or 2.`,
    )
  }
  return severity === 'off' || severity === 0
    ? { options }
    : { options, severity: severity as Severity }
}

function checkOptions(options: unknown[], tool: Tool): void {
  const schemas = Array.isArray(tool.schemas) ? tool.schemas : tool.schemas(options)
  for (const [index, value] of options.entries()) {
    const schema = schemas[index]
    const path = schemas.length === 1 && schema ? 'options' : `options[${index}]`
    const error = schema
      ? errorIn(value, schema, path)
      : new ConfigError(path, `is ${JSON.stringify(value)}, which is one too many. Remove it.`)
    if (error) throw error
  }
}

function namingTool<Result>(id: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw withRuleName(error, id)
  }
}
