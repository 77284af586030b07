import { flag, option } from '../../utils/options/option.ts'
import { arrayOf, STRING } from '../../utils/options/schema.ts'
import { GROUPING_OPTIONS } from '../../utils/options/shared.ts'
import { defineSortRule } from '../../utils/rule/index.ts'
import { fieldsOfPackage, keyOf, stringsIn } from './json.ts'
import { fields, MAPS, ORDERED_ARRAYS, strings } from './lists.ts'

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
        else if (sortFields && !ORDERED_ARRAYS.has(key)) sort(stringsIn(value), strings)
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
    sortFields: flag(true, 'Also sort the top-level fields, and the arrays of strings in them.'),
  },
  // Unlike `alphabetical`, npm minds whitespace.
  sortTypes: { npm: (left, right) => left.name.localeCompare(right.name, 'en') },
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
