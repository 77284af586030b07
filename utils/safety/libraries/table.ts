// The places where a library reads the order of a list. The manual's tables are made from these rows.

import type { Row } from './row.ts'

import { COMMAND_LINES } from './rows/command-lines.ts'
import { DATA_FILES } from './rows/data-files.ts'
import { DATABASES } from './rows/databases.ts'
import { FORMATS } from './rows/formats.ts'
import { FRAMEWORKS } from './rows/frameworks.ts'
import { LINT_RULES } from './rows/lint-rules.ts'
import { STYLES } from './rows/styles.ts'
import { TOOLS } from './rows/tools.ts'

export const ROWS_BY_FIELD: Record<string, Row[]> = {
  Databases: DATABASES,
  Styles: STYLES,
  'Command lines': COMMAND_LINES,
  Formats: FORMATS,
  Tools: TOOLS,
  Frameworks: FRAMEWORKS,
  'Other lint rules': LINT_RULES,
  'Data files': DATA_FILES,
}

export const LIBRARY_ROWS = Object.values(ROWS_BY_FIELD).flat()
