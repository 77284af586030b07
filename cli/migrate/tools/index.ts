import type { Tool } from '../tool.ts'

import biome from './biome/index.ts'
import coreSortImports from './core-sort-imports.ts'
import es6ImportSorter from './es6-import-sorter.ts'
import importHelpers from './import-helpers.ts'
import importOrder from './import-order/index.ts'
import memberOrdering from './member-ordering/index.ts'
import oxfmt from './oxfmt/index.ts'
import prettierPluginSort from './prettier-plugin-sort.ts'
import reactJsxSortProps from './react-jsx-sort-props.ts'
import simpleImportSort from './simple-import-sort/index.ts'
import sortExports from './sort-exports.ts'
import sortKeys from './sort-keys.ts'
import sortTypeConstituents from './sort-type-constituents.ts'

/** Where two tools ask for different orders of one list, the earlier wins. */
export const tools: Tool[] = [
  simpleImportSort,
  importOrder,
  importHelpers,
  sortExports,
  coreSortImports,
  prettierPluginSort,
  oxfmt,
  biome,
  es6ImportSorter,
  memberOrdering,
  sortTypeConstituents,
  sortKeys,
  reactJsxSortProps,
].flat()
