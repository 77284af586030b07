// Why an order is kept. A reason is only data, and its sentence is made when someone asks.

import { shown } from './report/messages.ts'

/** Each text continues "… stays: ". `%` stands for the detail. */
const TEXTS = {
  anchor: 'one defines the anchor "%", and the other defines or uses it',
  'block-scalar':
    'the blank lines after a block scalar, or the lack of a final line break, are a part of its text',
  'both-change': 'both change "%"',
  budget: 'it would take too long to find out whether sorting is safe',
  'change-and-read': 'one changes "%", and the other uses it',
  'change-and-unknown-call': 'one changes state, and the other calls code that is not in this file',
  'changed-elsewhere': 'the code at % changes state that both use',
  'comment-key': 'a key that starts with "//" is a comment on what follows it',
  'comment-on-line': 'a comment for another tool is about its line',
  'comment-region': 'a comment for another tool starts or ends a region there',
  'comment-says': 'a comment says "%"',
  conditions: 'the first condition that holds wins',
  'convention-handler': 'by convention, a handler follows its value',
  'convention-leading': 'by convention, a name that says what the thing is comes first',
  'convention-nullish': 'by convention, "null" and "undefined" end a union',
  'convention-run': 'they follow the convention "%"',
  'convention-scale': 'the list follows the scale "%"',
  'counted-from-position': 'the search starts at a position',
  definition: 'one defines "%", and the other uses it',
  dependency: 'the later one uses the earlier one',
  disabled: 'a comment turns the rule off there',
  disposal: 'resources are disposed of in the reverse of their order',
  'doc-comment': 'the blank line below its doc comment starts a partition',
  'equal-keys': 'two keys may be equal, and then their order decides',
  'equal-tests': 'their tests may be equal, and the first that matches wins',
  'equal-values': 'their equal values become keys, and then the later wins',
  'falls-through': 'it would fall through into anything after it',
  'first-match': 'the first that fits wins',
  'group-numbers': 'the numbers of their capturing groups would change',
  'implicit-values': 'a member without a value takes one from its position',
  'import-cycle': 'they lead into an import cycle, and % uses another module of it while it loads',
  inference: 'TypeScript infers the types of these callbacks from top to bottom',
  library: '%',
  marked: 'it is marked @keep-order',
  'marker-stays': 'it would lose its marker comment',
  'negated-pattern': 'a negated pattern undoes only the patterns before it',
  'no-fix': 'no safe fix was found',
  'no-parser': 'the parser for other files, oxc-parser, could not be loaded to read %',
  'no-safe-order': 'no sorted order keeps all that has to stay',
  observed: 'the file goes through the items in their order',
  'observed-as-text': 'it is turned into a text that is compared, hashed or used as a key',
  'observed-as-text-elsewhere': '% turns it into a text that is compared, hashed or used as a key',
  'observed-elsewhere': '% goes through the items in their order',
  option: 'the option "%" excludes it',
  'ordered-data': 'the order of these items may have a meaning',
  'out-of-sight': '%, so strict safety cannot tell that sorting is harmless',
  overloads: 'their order decides which overload is chosen',
  'peer-order': 'eslint-plugin-perfectionist takes a member name here for a dependency',
  reach: 'the later one runs code that may use the earlier one',
  'reordered-literal': 'another literal in its statement has the same items in another order',
  'replaced-value': 'the earlier one may use a value that the later one replaces',
  'reverse-mapping': 'they have one number, and looking it up gives the last name',
  'runs-in-place': 'it runs where it stands',
  'same-decorator': 'two uses of one decorator apply in turn',
  'set-up': 'one may set something up that the other relies on',
  'set-up-elsewhere': '% sets something up on loading, which other modules may rely on',
  setter: 'assigning it runs a setter, which may use the other keys',
  'side-effect-import': 'a module that is imported for its side effects has to load in its turn',
  signatures: 'the signatures of a function belong together',
  'special-key': 'what a merge key, a "?" key or an alias sets may depend on its place',
  strict: 'strict safety distrusts what this file does not show',
  suspends: 'other code can run during an "await" or a "yield"',
  syntax: 'the code would parse differently in another order',
  'too-many-files': 'the project has too many files to find those that use it',
  'too-much-text':
    'too much code in other files would have to be read to know whether sorting is safe',
  unreadable: '% may depend on it, and cannot be read or parsed',
  unsaved: 'the template of % can be read only from the disk, and the file has unsaved changes',
  unstable: 'the comparison gives another order each time',
  'wrapping-decorators': 'each wraps what the one below it gives',
}

export type ReasonCode = keyof typeof TEXTS

export interface Reason {
  code: ReasonCode
  detail?: string | undefined
}

/** One way in which a list stays unsorted. */
export interface KeptOrder {
  /** Two elements that keep their order, one that keeps its place, or none for the whole list. */
  names: string[]
  reason: Reason
}

export function sentenceFor({ names, reason: { code, detail = '' } }: KeptOrder): string {
  const [first, second] = names.map(name => `"${shown(name)}"`)
  const subject = first
    ? `${first} stays ${second ? `before ${second}` : 'in its place'}`
    : 'The order stays'
  return `${subject}: ${TEXTS[code].replace('%', () => detail)}.`
}

const KINDS: Partial<Record<ReasonCode, string>> = {
  'both-change': 'both change the same state',
  'change-and-read': 'one changes state that the other uses',
  'convention-run': 'they follow a convention',
  definition: 'one defines what the other uses',
  library: 'a library reads the order',
  'observed-elsewhere': 'another file goes through the items in their order',
  'out-of-sight': 'strict safety cannot follow it to a harmless end',
}

/** The reason without its names and places, to count lists by. */
export function kindOf({ code }: Reason): string {
  return KINDS[code] ?? TEXTS[code].replace('%', '…')
}
