export interface Ranking {
  /** From 1, in the order of the items. Tied items share the mean of their ranks. */
  readonly ranks: number[];
  /** The sum of t³ − t over each group of t tied items, by which ties shrink a rank test's variance. */
  readonly tieTerm: number;
}

/** Unlike subtraction, this finds two infinities equal. */
export function compareNumbers(first: number, second: number): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

export function rank<Item>(items: readonly Item[], compare: (first: Item, second: Item) => number): Ranking {
  const order = items.map((_, index) => index).sort((first, second) => compare(items[first], items[second]));
  const ranks = items.map(() => 0);
  let tieTerm = 0;
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && compare(items[order[start]], items[order[end]]) === 0) end++;
    for (let place = start; place < end; place++) ranks[order[place]] = (start + end + 1) / 2;
    tieTerm += (end - start) ** 3 - (end - start);
  }
  return { ranks, tieTerm };
}
