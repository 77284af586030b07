// To most tools `require` and `import a = b` are other code. To `sort-imports` they are imports.

export const REQUIRES = {
  groupName: 'requires',
  matchesAstSelector: ':not(ImportDeclaration)',
}

export const SIDE_EFFECTS = { groupName: 'side-effects', selector: 'side-effect' }

export const PINNED_REQUIRES = { group: REQUIRES.groupName, pinned: true }

export const REQUIRES_NOTE = 'A `require` or `import a = b` stays, and does not split a run.'
