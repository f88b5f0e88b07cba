import { expect, test } from 'vitest';
import { uniformBelt } from '../fixtures/belts.ts';
import { PaperDecoder } from './paper-decoder.ts';
import { PlanBuilder } from './plan-builder.ts';

function decode(sensors, copies, allowDirect = true) {
  const graph = { ...uniformBelt(sensors.length), allowDirect };
  const plan = new PlanBuilder(graph, copies.length);
  new PaperDecoder(graph, copies.length).decode(Float64Array.from([...sensors, ...copies]), plan);
  return plan.barriers().map((chain) => [...chain]);
}

// The paper's nodes 1 and 20 are the edges, so its node i is sensor i − 2. Its text gives the order of the visits and
// the priorities 78 and 49. Its figures are lost, so the other priorities and the third barrier are ours.
const priorityOfNode = { 3: 78, 8: 70, 6: 49, 19: 45, 12: 33, 5: 30 };
const example = Array.from({ length: 18 }, (_, sensor) => priorityOfNode[sensor + 2] ?? sensor);
const asNodes = (barriers) => barriers.map((chain) => chain.map((sensor) => sensor + 2));

test.for([true, false])("the paper's examples in sections 4.1.3 and 4.1.4, with allowDirect %s", (allowDirect) => {
  expect(asNodes(decode(example, [60], allowDirect))).toEqual([[3, 8]]);
  expect(asNodes(decode(example, [40, 60, 25], allowDirect))).toEqual([
    [3, 8],
    [6, 19],
    [12, 5],
  ]);
});

test('two copies of the destination in a row make a direct barrier', () => {
  expect(decode([90, 50, 10], [80, 70, 40])).toEqual([[0], [], [1]]);
});

test('without direct barriers, a copy waits for the next sensor', () => {
  expect(decode([90, 50, 10], [80, 70, 40], false)).toEqual([[0], [1], [2]]);
});

test('without direct barriers, a barrier leaves a sensor for each that follows', () => {
  expect(decode([60, 70, 80, 90], [3, 2, 1], false)).toEqual([[3, 2], [1], [0]]);
});

test('ties, which clamping makes common, go to the lower index', () => {
  expect(decode([100, 0, 100, 0], [100, 0])).toEqual([
    [0, 2],
    [1, 3],
  ]);
});
