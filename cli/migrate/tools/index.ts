import type { Tool } from '../tool.ts'

import biome from './biome/index.ts'
import coreSortImports from './core-sort-imports.ts'
import dataKeys from './data/keys.ts'
import dataValues from './data/values.ts'
import es6ImportSorter from './es6-import-sorter.ts'
import importHelpers from './import-helpers.ts'
import importOrder from './import-order/index.ts'
import memberOrdering from './member-ordering/index.ts'
import oxfmt from './oxfmt/index.ts'
import prettierPluginSort from './prettier-plugin-sort.ts'
import ianvs from './prettier-sort-imports/ianvs.ts'
import trivago from './prettier-sort-imports/trivago.ts'
import reactJsxSortProps from './react-jsx-sort-props.ts'
import simpleImportSort from './simple-import-sort/index.ts'
import sortDestructureKeys from './sort-destructure-keys.ts'
import sortExports from './sort-exports.ts'
import sortKeysFix from './sort-keys-fix.ts'
import sortKeys from './sort-keys.ts'
import sortTypeConstituents from './sort-type-constituents.ts'
import typescriptSortKeys from './typescript-sort-keys.ts'

/** Where two tools ask for different orders of one list, the earlier wins. */
export const tools: Tool[] = [
  simpleImportSort,
  importOrder,
  importHelpers,
  sortExports,
  coreSortImports,
  prettierPluginSort,
  trivago,
  ianvs,
  oxfmt,
  biome,
  es6ImportSorter,
  memberOrdering,
  sortTypeConstituents,
  sortKeys,
  reactJsxSortProps,
  sortKeysFix,
  sortDestructureKeys,
  typescriptSortKeys,
  dataValues,
  dataKeys,
].flat()
