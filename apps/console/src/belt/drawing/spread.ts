/** Moves labels the least that leaves them `spacing` apart. Their order, and their places in the list, are kept. */
export function spread(positions: readonly number[], spacing: number): number[] {
  const order = [...positions.keys()].sort((a, b) => positions[a] - positions[b]);
  // Labels that would collide form a cluster, centred on their mean.
  const clusters: { sum: number; count: number }[] = [];
  const firstOf = ({ sum, count }: (typeof clusters)[number]): number => sum / count - ((count - 1) * spacing) / 2;
  for (const index of order) {
    const cluster = { sum: positions[index], count: 1 };
    for (
      let last = clusters.at(-1);
      last && firstOf(last) + last.count * spacing > firstOf(cluster);
      last = clusters.at(-1)
    ) {
      cluster.sum += last.sum;
      cluster.count += last.count;
      clusters.pop();
    }
    clusters.push(cluster);
  }
  const places = clusters.flatMap((cluster) =>
    Array.from({ length: cluster.count }, (_, rank) => firstOf(cluster) + rank * spacing),
  );
  const moved = [...positions];
  for (const [rank, index] of order.entries()) moved[index] = places[rank];
  return moved;
}
