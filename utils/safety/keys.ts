import type { Constraints, Element } from '../list/model.ts'

/** Members with one key override or overload each other. A getter and a setter do not. */
export function claimKey(
  constraints: Constraints,
  element: Element,
  key: string,
  kind?: string,
): void {
  const isAccessor = kind === 'get' || kind === 'set'
  constraints.claim(key, element, isAccessor ? 'accessor' : undefined)
  if (isAccessor) constraints.claim(`${kind} ${key}`, element)
}

/** A signature stays directly before the next signature, or the implementation, of its function. */
export function glueSignatures<Each extends Element>(
  constraints: Constraints,
  elements: readonly Each[],
  isSignature: (element: Each) => boolean,
  keyOf: (element: Each) => string | undefined,
): void {
  elements.forEach((element, index) => {
    const next = elements[index + 1]
    if (next && isSignature(element) && keyOf(element) === keyOf(next))
      constraints.glueToNext(element)
  })
}
