/** Holm's step-down correction. Members of the family beyond those given count as p = 1, which errs on the safe side. */
export function holm(pValues: readonly number[], familySize: number): number[] {
  const order = pValues.map((_, index) => index).sort((first, second) => pValues[first] - pValues[second]);
  const adjusted = [...pValues];
  let floor = 0;
  for (const [place, index] of order.entries()) {
    floor = Math.min(1, Math.max(floor, (familySize - place) * pValues[index]));
    adjusted[index] = floor;
  }
  return adjusted;
}
