// Keeps two elements in order when code in another project file changes state that both use. This
// only adds to what the file itself shows: a call of an import is still opaque.

import type { EffectReader } from '../analysis/effects/effect-reader.ts'
import type { OwnEffects } from '../analysis/effects/own-effects.ts'
import type { Place } from '../analysis/values/places.ts'
import type { Budget } from '../base/budget.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Reason } from '../list/reasons.ts'
import type { ProjectReader } from '../project/reader.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Step } from './conflicts.ts'

import { AllEffects } from '../analysis/effects/all-effects.ts'
import { mayBeImported, ProjectCode } from '../analysis/effects/project-code.ts'
import { activityOf, DOES_NOTHING } from '../analysis/effects/quick-check.ts'
import { memoize } from '../base/memoize.ts'
import { readerFor } from '../project/reader.ts'
import { about, keepWritesAndReads } from './conflicts.ts'
import { reasonForDoubt } from './doubt.ts'

export function keepImportedEffects(
  steps: Step[],
  constraints: Constraints,
  effectReader: EffectReader,
  budget: Budget,
  source: Source,
): void {
  const candidates = stepsCalling(steps, callee => mayBeImported(callee, source))
  if (candidates.length === 0) return
  const active = steps.filter(({ code }) =>
    code.some(node => activityOf(node, source) !== DOES_NOTHING),
  )
  const reader = active.length > 1 && readerFor(source)
  if (!reader) return

  const project = new ProjectCode(reader)
  if (!candidates.some(step => entersProject(step, project, source)) && !reader.doubt) return
  const followed = active.map(step => {
    const { code, defines, element } = step
    const own = code.map(node => effectReader.effectsOf(node))
    return {
      ...step,
      effects: new AllEffects(element.entry, own, defines, effectReader, budget, source, project),
    }
  })
  if (!budget.isSpent && !reader.doubt) {
    const reasons = reasonsByPlace(followed, reader)
    keepWritesAndReads(
      followed,
      constraints,
      (place, code) => reasons.get(place.whole) ?? about(place, code),
    )
    keepChangedImports(active, constraints, project, source)
  }
  // Finding the conflicts opens files and takes steps too.
  if (!budget.isSpent && !reader.doubt) return
  const reason: Reason = reader.doubt ? reasonForDoubt(reader.doubt) : { code: 'budget' }
  const callers = new Set(stepsCalling(candidates, callee => project.mayLeadTo(callee, source)))
  for (const step of active)
    constraints.conflict(project, step.element, reason, callers.has(step) ? undefined : 'notices')
}

function stepsCalling(steps: Step[], test: (callee: Node) => boolean): Step[] {
  // Many elements may run the same long function.
  const hasCall = memoize(({ openCalls }: OwnEffects) =>
    openCalls.some(({ callee }) => test(callee)),
  )
  return steps.filter(({ effects }) => effects.ownEffects.some(hasCall))
}

function entersProject({ effects }: Step, project: ProjectCode, source: Source): boolean {
  return effects.ownEffects.some(own => {
    const { calls, changed } = project.effectsBehind(own, source)
    return calls.length + changed.length > 0
  })
}

function reasonsByPlace(steps: Step[], reader: ProjectReader): Map<Place, Reason> {
  const reasons = new Map<Place, Reason>()
  for (const { effects } of steps) {
    for (const place of effects.writes) {
      const writer = !reasons.has(place.whole) && effects.writerElsewhereOf(place)
      if (!writer) continue
      const detail = reader.placeOf(writer.callable!, writer.source)
      reasons.set(place.whole, { code: 'changed-elsewhere', detail })
    }
  }
  return reasons
}

/** `queue.shift()` stays on its side of an opaque call, whether `queue` is from `./a` or `src/a`. */
function keepChangedImports(
  steps: Step[],
  constraints: Constraints,
  project: ProjectCode,
  source: Source,
): void {
  const reason = { code: 'change-and-unknown-call' } as const
  for (const { effects, element } of steps) {
    const changes = effects.ownEffects.some(
      own => project.effectsBehind(own, source).changed.length > 0,
    )
    if (changes || effects.isOpaque)
      constraints.conflict(steps, element, reason, changes ? 'changes' : 'opaque')
  }
}
