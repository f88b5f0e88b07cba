import type { BarrierGraph } from '../graph/barrier-graph.ts';
import type { Certificate } from '../plan/result.ts';
import { PairCheck } from './certificate-pairs.ts';

/** Each kind of way in which the certificate fails to prove that k barriers need `lowerBound` mobiles, once. */
export function* certificateFaults(
  graph: BarrierGraph,
  k: number,
  certificate: Certificate,
  lowerBound: number,
): Generator<string> {
  const { barrierCost, enter, leave } = certificate;
  const { size, leftWeight, rightWeight } = graph;
  if (enter.length !== size || leave.length !== size) {
    yield `certificate: enter and leave must each have ${size} entries, one per usable sensor.`;
    return;
  }
  const isWhole = Number.isSafeInteger;
  if (!isWhole(barrierCost) || firstSensor(size, (i) => !isWhole(enter[i]) || !isWhole(leave[i])) >= 0) {
    yield 'certificate: barrierCost, enter and leave must be whole numbers.';
    return;
  }

  if (graph.allowDirect && barrierCost > graph.directWeight) yield 'certificate: barrierCost exceeds directWeight.';
  const first = firstSensor(size, (j) => enter[j] > leftWeight(j));
  if (first >= 0) yield `certificate: enter[${first}] exceeds leftWeight(${first}).`;
  const last = firstSensor(size, (i) => barrierCost > leave[i] + rightWeight(i));
  if (last >= 0) yield `certificate: barrierCost exceeds leave[${last}] + rightWeight(${last}).`;
  const pair = new PairCheck(graph, certificate).findBroken();
  if (pair) yield `certificate: enter[${pair[1]}] exceeds leave[${pair[0]}] + weight(${pair[0]}, ${pair[1]}).`;

  const bound = certifiedBound(certificate, k);
  if (!Number.isInteger(lowerBound) || bound !== BigInt(lowerBound)) {
    yield `certificate: it proves a bound of ${bound}, but lowerBound is ${lowerBound}.`;
  }
}

function firstSensor(size: number, isAtFault: (sensor: number) => boolean): number {
  for (let sensor = 0; sensor < size; sensor++) if (isAtFault(sensor)) return sensor;
  return -1;
}

/** Summed without rounding, or huge numbers that nearly cancel could prove a bound that is false. */
function certifiedBound({ barrierCost, enter, leave }: Certificate, k: number): bigint {
  let bound = BigInt(k) * BigInt(barrierCost);
  for (let i = 0; i < enter.length; i++) if (leave[i] > enter[i]) bound -= BigInt(leave[i]) - BigInt(enter[i]);
  return bound;
}
