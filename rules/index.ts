import sortExportAttributes from './sort-export-attributes.ts'
import sortExports from './sort-exports.ts'
import sortImportAttributes from './sort-import-attributes.ts'
import sortImports from './sort-imports/index.ts'
import sortJsxProps from './sort-jsx-props.ts'
import sortNamedExports from './sort-named-exports.ts'
import sortNamedImports from './sort-named-imports.ts'
import sortObjects from './sort-objects/index.ts'

export const rules = {
  'sort-export-attributes': sortExportAttributes,
  'sort-exports': sortExports,
  'sort-import-attributes': sortImportAttributes,
  'sort-imports': sortImports,
  'sort-jsx-props': sortJsxProps,
  'sort-named-exports': sortNamedExports,
  'sort-named-imports': sortNamedImports,
  'sort-objects': sortObjects,
}
