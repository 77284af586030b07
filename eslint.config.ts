import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

import perfectionist from './index.ts'
import { importFlow } from './scripts/import-flow.ts'

const SHIPPED = ['index.ts', 'recommended.ts', '{cli,rules,utils}/**/*.ts']
const HOST_PACKAGES = '^(typescript|eslint|typescript-eslint|@typescript-eslint)($|\\x2f)'

/** A blank line starts a section that is sorted on its own. */
const BY_SECTION = { partitionByNewLine: true, type: 'natural' }

const hostImport = {
  message: 'The plugin has to run without TypeScript and ESLint. Use `import type`.',
  selector: `:matches(${[
    'ImportDeclaration[importKind=value] > .source',
    '[exportKind=value] > .source',
    'ImportExpression > .source',
    'CallExpression[callee.name=require] > Literal',
  ].join()})[value=/${HOST_PACKAGES}/]`,
}

const reportCall = {
  message: 'Only utils/rule/rule-run.ts reports.',
  selector:
    'MemberExpression[property.name=report]:matches([object.name=context], [object.property.name=context])',
}

export default defineConfig(
  globalIgnores(['dist', 'scripts/demo/sample']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    name: 'types',
    extends: [typescript.configs.recommendedTypeChecked],
    files: [...SHIPPED, 'scripts/**/*.{js,ts}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Node types are compared with strings: their enum would be an import at run time.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      // tsc checks names, in the scripts too.
      'no-undef': 'off',
    },
  },
  {
    name: 'order',
    extends: [perfectionist.configs['recommended-natural']!],
    rules: {
      'perfectionist/sort-classes': ['error', BY_SECTION],
      'perfectionist/sort-interfaces': ['error', BY_SECTION],
      // Files read from the top down.
      'perfectionist/sort-modules': 'off',
      'perfectionist/sort-object-types': ['error', BY_SECTION],
      'perfectionist/sort-objects': [
        'error',
        {
          ...BY_SECTION,
          customGroups: [
            { elementNamePattern: '^name$', groupName: 'name' },
            { elementNamePattern: '^description$', groupName: 'description' },
          ],
          groups: ['name', 'description', 'unknown'],
        },
      ],
    },
  },
  {
    name: 'flow',
    files: ['{cli,rules,utils}/**/*.ts'],
    plugins: { local: { rules: { 'import-flow': importFlow } } },
    rules: { 'local/import-flow': 'error' },
  },
  {
    name: 'shipped',
    files: SHIPPED,
    rules: {
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': ['error', hostImport, reportCall],
    },
  },
  { files: ['utils/rule/rule-run.ts'], rules: { 'no-restricted-syntax': ['error', hostImport] } },
)
