// The tree of `@eslint/json`.

import type { Span } from '../ast.ts'
import type { DataEntry, DataFile } from './model.ts'

import { addCollection, addEntry } from './model.ts'

type Value = Span &
  (
    | { elements: { value: Value }[]; type: 'Array' }
    | { members: Member[]; type: 'Object' }
    | { type: 'Other'; value?: boolean | number | string }
  )

interface Member extends Span {
  /** JSON5 allows a key without quotes. */
  name: { name?: string; value?: string }
  value: Value
}

export function readEslintJson(ast: object, file: DataFile, text: string): void {
  function read(node: Value, parent: DataEntry | undefined): void {
    if (node.type === 'Object') {
      const object = addCollection(file, 'DataObject', node, parent)
      for (const member of node.members)
        read(member.value, addEntry(object, member.name.value ?? member.name.name!, member))
    } else if (node.type === 'Array') {
      const array = addCollection(file, 'DataArray', node, parent)
      node.elements.forEach(({ value }, index) => read(value, addEntry(array, index, value)))
    } else if (parent) {
      parent.scalar = String(node.value ?? text.slice(...node.range))
    }
  }
  read((ast as { body: Value }).body, undefined)
}
