import babel from '@babel/eslint-parser'
import typescript8 from '@typescript-eslint/parser'
import angular18 from 'angular-template-parser-18'
import angular20 from 'angular-template-parser-20'
import * as astro from 'astro-eslint-parser'
import { Linter as Linter9 } from 'eslint-9'
import * as hermes from 'hermes-eslint'
import svelte from 'svelte-eslint-parser'
import typescript5 from 'typescript-parser-5'
import typescript6 from 'typescript-parser-6'
import typescript7 from 'typescript-parser-7'
import vue from 'vue-eslint-parser'

function babelWith(...plugins) {
  const parserOpts = {
    plugins: [
      ...plugins,
      'decorators-legacy',
      'decoratorAutoAccessors',
      'exportDefaultFrom',
      'jsx',
    ],
  }
  const babelOptions = { babelrc: false, configFile: false, parserOpts }
  return {
    Linter: Linter9,
    parser: babel,
    parserOptions: { babelOptions, requireConfigFile: false },
  }
}

// Each table gives, by name, the part of a setup that picks a parser. ESLint 9 runs those that
// ESLint 10 refuses.

export const TYPESCRIPT_PARSERS = {
  '@babel/eslint-parser with TypeScript': babelWith('typescript'),
  '@typescript-eslint/parser 5': { Linter: Linter9, parser: typescript5 },
  '@typescript-eslint/parser 6': { Linter: Linter9, parser: typescript6 },
  '@typescript-eslint/parser 7': { Linter: Linter9, parser: typescript7 },
  '@typescript-eslint/parser 8': { parser: typescript8 },
}

export const FLOW_PARSERS = {
  '@babel/eslint-parser with Flow': {
    ...babelWith(['flow', { all: true, enums: true }]),
    filename: 'case.js',
  },
  'hermes-eslint': { filename: 'case.js', parser: hermes },
}

export const SCRIPT_PARSERS = {
  ...TYPESCRIPT_PARSERS,
  ...FLOW_PARSERS,
  espree: { filename: 'case.js', parser: 'espree' },
}

export const ANGULAR_PARSERS = {
  '@angular-eslint/template-parser 18': {
    filename: 'case.html',
    Linter: Linter9,
    parser: angular18,
  },
  '@angular-eslint/template-parser 20': {
    filename: 'case.html',
    Linter: Linter9,
    parser: angular20,
  },
}

const parserOptions = { parser: typescript8 }

export const COMPONENT_PARSERS = {
  'astro-eslint-parser': { filename: 'case.astro', parser: astro, parserOptions },
  'svelte-eslint-parser': { filename: 'case.svelte', parser: svelte, parserOptions },
  'vue-eslint-parser': { filename: 'case.vue', parser: vue, parserOptions },
}
