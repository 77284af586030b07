import sortArrayIncludes from './sort-array-includes.ts'
import sortArrays from './sort-arrays.ts'
import sortClasses from './sort-classes/index.ts'
import sortConstructorParameters from './sort-constructor-parameters.ts'
import sortData from './sort-data/index.ts'
import sortDecorators from './sort-decorators.ts'
import sortEnums from './sort-enums.ts'
import sortExportAttributes from './sort-export-attributes.ts'
import sortExports from './sort-exports.ts'
import sortHeritageClauses from './sort-heritage-clauses.ts'
import sortImportAttributes from './sort-import-attributes.ts'
import sortImports from './sort-imports/index.ts'
import sortInterfaces from './sort-interfaces.ts'
import sortIntersectionTypes from './sort-intersection-types.ts'
import sortJsxProps from './sort-jsx-props.ts'
import sortMaps from './sort-maps.ts'
import sortModules from './sort-modules/index.ts'
import sortNamedExports from './sort-named-exports.ts'
import sortNamedImports from './sort-named-imports.ts'
import sortObjectTypes from './sort-object-types.ts'
import sortObjects from './sort-objects/index.ts'
import sortPackageJson from './sort-package-json/index.ts'
import sortRegexp from './sort-regexp/index.ts'
import sortSets from './sort-sets.ts'
import sortSwitchCase from './sort-switch-case/index.ts'
import sortUnionTypes from './sort-union-types.ts'
import sortVariableDeclarations from './sort-variable-declarations.ts'

export const rules = {
  'sort-array-includes': sortArrayIncludes,
  'sort-arrays': sortArrays,
  'sort-classes': sortClasses,
  'sort-constructor-parameters': sortConstructorParameters,
  'sort-data': sortData,
  'sort-decorators': sortDecorators,
  'sort-enums': sortEnums,
  'sort-export-attributes': sortExportAttributes,
  'sort-exports': sortExports,
  'sort-heritage-clauses': sortHeritageClauses,
  'sort-import-attributes': sortImportAttributes,
  'sort-imports': sortImports,
  'sort-interfaces': sortInterfaces,
  'sort-intersection-types': sortIntersectionTypes,
  'sort-jsx-props': sortJsxProps,
  'sort-maps': sortMaps,
  'sort-modules': sortModules,
  'sort-named-exports': sortNamedExports,
  'sort-named-imports': sortNamedImports,
  'sort-object-types': sortObjectTypes,
  'sort-objects': sortObjects,
  'sort-package-json': sortPackageJson,
  'sort-regexp': sortRegexp,
  'sort-sets': sortSets,
  'sort-switch-case': sortSwitchCase,
  'sort-union-types': sortUnionTypes,
  'sort-variable-declarations': sortVariableDeclarations,
}
