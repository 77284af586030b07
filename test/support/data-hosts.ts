import json from '@eslint/json'
import { Linter as Linter9 } from 'eslint-9'
import jsonc from 'eslint-plugin-jsonc'
import yml from 'eslint-plugin-yml'
import * as jsoncParser from 'jsonc-eslint-parser'
import * as yamlParser from 'yaml-eslint-parser'

// Each table gives, by name, the part of a setup that picks a host.

export const JSON_HOSTS = {
  '@eslint/json': { host: { language: 'json/json5', plugins: { json } } },
  'eslint-plugin-jsonc': { host: { language: 'jsonc/x', plugins: { jsonc } } },
  'jsonc-eslint-parser': { host: { languageOptions: { parser: jsoncParser } } },
}

export const YAML_HOSTS = {
  'eslint-plugin-yml': { host: { language: 'yml/yaml', plugins: { yml } } },
  'yaml-eslint-parser': { host: { languageOptions: { parser: yamlParser } } },
}

/** Rows for `describe.each`: every host under ESLint 9 and 10. */
export function underBothLinters(hosts) {
  return Object.entries(hosts).flatMap(([name, setup]) => [
    [name, setup],
    [`${name}, ESLint 9`, { ...setup, Linter: Linter9 }],
  ])
}
