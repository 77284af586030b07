import { choice, flag } from '../../utils/options/option.ts'

export const specifierOptions = {
  ignoreAlias: flag(false, 'Compare `a as b` by `a` instead of `b`.'),
  sortBy: choice(
    ['name', 'alias'],
    "`'alias'` compares `b` whatever `ignoreAlias` says, which is of use in `fallbackSort`.",
  ),
}
