import type { BarrierGraph } from '../graph/barrier-graph.ts';
import type { Certificate } from '../plan/result.ts';

/** The bound that a valid certificate proves for k barriers. */
export function certifiedBound({ barrierCost, enter, leave }: Certificate, k: number): number {
  let bound = k * barrierCost;
  for (let i = 0; i < enter.length; i++) bound -= Math.max(0, leave[i] - enter[i]);
  return bound;
}

/** Each way in which the certificate fails to prove that k barriers need `lowerBound` mobiles. */
export function* certificateFaults(
  graph: BarrierGraph,
  k: number,
  certificate: Certificate,
  lowerBound: number,
): Generator<string> {
  const { barrierCost, enter, leave } = certificate;
  if (enter.length !== graph.size || leave.length !== graph.size) {
    yield `certificate: enter and leave must each have ${graph.size} entries, one per usable sensor.`;
    return;
  }
  if (graph.allowDirect && barrierCost > graph.directWeight) yield 'certificate: barrierCost exceeds directWeight.';
  for (let i = 0; i < graph.size; i++) {
    if (enter[i] > graph.leftWeight(i)) yield `certificate: enter[${i}] exceeds leftWeight(${i}).`;
    if (barrierCost > leave[i] + graph.rightWeight(i))
      yield `certificate: barrierCost exceeds leave[${i}] + rightWeight(${i}).`;
    for (let j = 0; j < graph.size; j++) {
      if (i !== j && enter[j] > leave[i] + graph.weight(i, j))
        yield `certificate: enter[${j}] exceeds leave[${i}] + weight(${i}, ${j}).`;
    }
  }
  const bound = certifiedBound(certificate, k);
  if (bound !== lowerBound) yield `certificate: it proves a bound of ${bound}, but lowerBound is ${lowerBound}.`;
}
