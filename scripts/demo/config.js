import parser from '@typescript-eslint/parser'
import perfectionist from 'eslint-plugin-perfectionist-x'
import { defineConfig } from 'eslint/config'

export default defineConfig({
  extends: [perfectionist.configs.recommended],
  files: ['**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}'],
  languageOptions: { parser },
  // Otherwise `--fix` would delete the directives that are meant for other rules.
  linterOptions: { reportUnusedDisableDirectives: 'off' },
})
