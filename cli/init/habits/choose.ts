// Decides from the counts which options each rule gets.

import type { Trial } from './trials.ts'

import { RECOMMENDED } from './candidates.ts'

/** In standard deviations of a coin toss. Seven lists against none are enough. */
const CLEAR_LEAD = 2.5
const SHARE_TO_DEPART = 0.7
const SHARE_TO_TURN_ON = 0.95
const LISTS_TO_TURN_ON = 10
const RULES_FOR_PROJECT_HABIT = 2

/** Of the lists that a fix may sort, the share that is in order. */
function shareOf({ sorted, unsorted }: Trial): number {
  return sorted / (sorted + unsorted)
}

/** A rule that stays off is left out. */
export function choose(trialsByRule: Map<string, Trial[]>): Map<string, Trial> {
  const clear = new Map([...trialsByRule].map(([rule, all]) => [rule, clearWinnerOf(rule, all)]))
  const habits = [...clear].flatMap(([rule, trial]) =>
    RECOMMENDED[rule] && trial ? trial.habit : [],
  )
  const isProjectHabit = ({ habit }: Trial): boolean =>
    habits.filter(each => each === habit).length >= RULES_FOR_PROJECT_HABIT

  const chosen = new Map<string, Trial>()
  for (const [rule, trials] of trialsByRule) {
    const winner = clear.get(rule)
    // A rule with too few lists to tell follows the others, if its lists agree.
    const follower = (trial: Trial): boolean =>
      trial === trials[0] || (isProjectHabit(trial) && shareOf(trial) >= SHARE_TO_DEPART)
    const trial = winner ?? (RECOMMENDED[rule] && bestOf(trials.filter(follower)))
    if (trial) chosen.set(rule, trial)
  }
  return chosen
}

function clearWinnerOf(rule: string, trials: Trial[]): Trial | undefined {
  return bestOf(
    trials.filter(trial => (RECOMMENDED[rule] ? beats(trial, trials[0]!) : isFollowed(trial))),
  )
}

function beats(trial: Trial, usual: Trial): boolean {
  const lead = usual.unsorted - trial.unsorted
  return (
    lead > CLEAR_LEAD * Math.sqrt(usual.unsorted + trial.unsorted) &&
    lead >= trial.unsorted &&
    shareOf(trial) >= SHARE_TO_DEPART
  )
}

function isFollowed(trial: Trial): boolean {
  const { kept, longSorted } = trial
  return longSorted >= Math.max(LISTS_TO_TURN_ON, kept) && shareOf(trial) >= SHARE_TO_TURN_ON
}

function bestOf(trials: Trial[]): Trial | undefined {
  return trials
    .filter(({ isDropped }) => !isDropped)
    .sort((left, right) => left.unsorted - right.unsorted)[0]
}
