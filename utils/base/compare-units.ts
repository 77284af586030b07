export function compareUnits(left: string, right: string): number {
  return left < right ? -1 : Number(left > right)
}
