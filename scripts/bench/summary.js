// An ESLint formatter that prints the figures of its run as JSON.

/** @import { ESLint } from 'eslint' */
/** @typedef {ReturnType<typeof summarize>} Summary */

/** @param {number[]} numbers */
const sum = numbers => numbers.reduce((total, number) => total + number, 0)

/** @param {ESLint.LintResult[]} results */
function summarize(results) {
  const peakBytes = process.resourceUsage().maxRSS * 1024

  const messages = results.flatMap(result => result.messages)
  const passes = results.flatMap(({ stats }) => stats?.times.passes ?? [])
  const fixPasses = results.map(({ stats }) => stats?.fixPasses ?? 0).filter(count => count > 0)
  return {
    broken: results.filter(result => result.fatalErrorCount > 0).map(result => result.filePath),
    meanPasses: sum(fixPasses) / (fixPasses.length || 1),
    mostPasses: Math.max(0, ...fixPasses),
    peakBytes,
    // The rest is about comments that name the rules of other plugins.
    reports: messages.filter(({ ruleId }) => ruleId?.startsWith('perfectionist/')).length,
    rulesMs: sum(passes.flatMap(({ rules = {} }) => Object.values(rules).map(rule => rule.total))),
  }
}

/** @param {ESLint.LintResult[]} results */
export default results => JSON.stringify(summarize(results))
