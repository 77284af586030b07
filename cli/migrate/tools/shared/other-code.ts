// To most tools `require` and `import a = b` are other code. To `sort-imports` they are imports.

export const REQUIRES = {
  groupName: 'requires',
  matchesAstSelector: 'VariableDeclaration, TSImportEqualsDeclaration',
}

export const PINNED_REQUIRES = { group: REQUIRES.groupName, pinned: true }

export const REQUIRES_NOTE =
  'A `require` or an `import a = b` between two imports stays in place, but the imports around it are sorted as one run.'
