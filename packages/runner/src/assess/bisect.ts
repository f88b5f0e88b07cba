/** The last whole number in [low, high] that `holds`, given that `low` does and that none does after one fails. */
export function lastHolding(low: number, high: number, holds: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
