import { compareUnits } from '../../utils/base/compare-units.ts'
import { flag, option } from '../../utils/options/option.ts'
import { arrayOf, STRING } from '../../utils/options/schema.ts'
import { GROUPING_OPTIONS } from '../../utils/options/shared.ts'
import { defineSortRule } from '../../utils/rule/index.ts'
import { fieldsOfPackage, keyOf, stringsIn } from './json.ts'
import { dependencies, fields, MAPS, SETS, strings } from './lists.ts'
import { writesByCodeUnit } from './package-manager.ts'

export default defineSortRule({
  name: 'sort-package-json',
  description: 'Sort the fields and dependencies of `package.json`',
  defaults: { type: 'npm' },
  isOptIn: true,
  lists: {
    Document(_, { options: { ignoreKeys, sortFields }, sort, source }) {
      const members = fieldsOfPackage(source)
      for (const member of members) {
        const key = keyOf(member)
        if (ignoreKeys.includes(key)) continue
        const { value } = member
        const map = MAPS.get(key)
        if (map && value.type === 'Object') sort(value.members, map)
        else if (sortFields && SETS.has(key)) sort(stringsIn(value), strings)
      }
      if (sortFields) sort(members, fields)
    },
  },
  messageIds: { order: 'unexpectedPackageJsonOrder' },
  options: {
    ignoreKeys: option<string[]>(
      arrayOf(STRING),
      [],
      'The top-level fields whose values are not sorted.',
    ),
    sortFields: flag(true, 'Also sort the top-level fields, and the arrays in them that are sets.'),
  },
  sortTypes: {
    npm({ name, list }, other) {
      // Unlike `alphabetical`, npm minds whitespace.
      const byLocale = name.localeCompare(other.name, 'en')
      const byUnit = compareUnits(name, other.name)
      const isDisputed = list.kind === dependencies && Math.sign(byLocale) !== byUnit
      return isDisputed && writesByCodeUnit(list.source) ? byUnit : byLocale
    },
  },
  takesOneOptionsObject: true,
  without: [
    ...GROUPING_OPTIONS,
    'alphabet',
    'fallbackSort',
    'ignoreCase',
    'locales',
    'nameReplacements',
    'numeric',
    'order',
    'pathSegments',
    'specialCharacters',
    'type',
  ],
})
