import type { Reason } from '../list/reasons.ts'
import type { Doubt } from '../project/model.ts'

/** Why an order stays when other files could not be looked at. */
export function reasonForDoubt({ cause, file }: Doubt): Reason {
  return { code: cause, detail: file }
}
