// The tree of jsonc-eslint-parser, which eslint-plugin-jsonc uses too.

import type { Span } from '../ast.ts'
import type { DataEntry, DataFile } from './model.ts'

import { addCollection, addEntry } from './model.ts'

type Value = Span &
  (
    | { elements: (null | Value)[]; type: 'JSONArrayExpression' }
    | { properties: Property[]; type: 'JSONObjectExpression' }
    | { type: 'Other'; value?: boolean | null | number | string }
  )

interface Property extends Span {
  key: { name?: string; value?: number | string }
  value: Value
}

export function readJsonc(ast: object, file: DataFile, text: string): void {
  function read(node: Value, parent: DataEntry | undefined): void {
    if (node.type === 'JSONObjectExpression') {
      const object = addCollection(file, 'DataObject', node, parent)
      for (const property of node.properties)
        read(
          property.value,
          addEntry(object, String(property.key.value ?? property.key.name), property),
        )
    } else if (node.type === 'JSONArrayExpression') {
      const array = addCollection(file, 'DataArray', node, parent)
      node.elements.forEach((item, index) => item && read(item, addEntry(array, index, item)))
    } else if (parent) {
      parent.scalar = String(node.value ?? text.slice(...node.range))
    }
  }
  read((ast as { body: [{ expression: Value }] }).body[0].expression, undefined)
}
