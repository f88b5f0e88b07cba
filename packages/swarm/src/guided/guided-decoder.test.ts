import { buildGraph, parseScenario } from '@cordon/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PlanBuilder } from '../decoding/plan-builder.ts';
import { smallBelts } from '../fixtures/belts.ts';
import { pgsaSolver } from '../pgsa.ts';
import { greedyPlan } from './greedy-plan.ts';
import { GuidedDecoder } from './guided-decoder.ts';

const never = () => false;

function decode(graph, k, priorities, params = {}) {
  const plan = new PlanBuilder(graph, k);
  new GuidedDecoder(graph, k, pgsaSolver.params!.parse(params), never).decode(Float64Array.from(priorities), plan);
  return plan;
}

/** The one barrier that needs no mobile, 0-1-2-3, runs diagonally. Two level ones, 0-1-4 and 5-2-3, need one each. */
const trap = buildGraph(
  parseScenario({
    format: 'cordon.scenario/1',
    belt: { length: 70, width: 40 },
    k: 2,
    mobileRadius: 7,
    sensors: [
      [10, 10],
      [28, 10],
      [42, 24],
      [60, 24],
      [61, 6],
      [9, 30],
    ].map(([x, y], index) => ({ id: `s${index}`, x, y, radius: 10 })),
  }),
);

test('with top priorities there are no tolls, and it falls into the same trap as greedy', () => {
  expect(greedyPlan(trap, 2, never).mobileCount).toBe(3);
  const plan = decode(trap, 2, Array(8).fill(100));
  expect([...plan.barriers()[0]]).toEqual([0, 1, 2, 3]);
  expect(plan.mobileCount).toBe(3);
});

test('low priorities leave sensors to a later barrier, unless the destination copy or the bias lifts the tolls', () => {
  const sensors = [100, 100, 0, 0, 100, 100];
  const plan = decode(trap, 2, [...sensors, 0, 0]);
  expect(plan.barriers().map((chain) => chain.join('-'))).toEqual(['0-1-4', '5-2-3']);
  expect(plan.mobileCount).toBe(2);
  expect(decode(trap, 2, [...sensors, 100, 0]).mobileCount).toBe(3);
  expect(decode(trap, 2, [...sensors, 0, 0], { bias: 0 }).mobileCount).toBe(3);
});

/** Bellman-Ford over the complete graph. */
function cheapestBarrier(graph) {
  const sensors = [...graph.x.keys()];
  let costs = sensors.map(graph.leftWeight);
  for (const _ of sensors) costs = sensors.map((j) => Math.min(...sensors.map((i) => costs[i] + graph.weight(i, j))));
  const direct = graph.allowDirect ? graph.directWeight : Infinity;
  return Math.min(direct, ...sensors.map((i) => costs[i] + graph.rightWeight(i)));
}

test('a single barrier is the cheapest there is, however few the neighbours', async () => {
  const property = fc.property(smallBelts, ({ graph }) => {
    const least = cheapestBarrier(graph);
    expect(greedyPlan(graph, 1, never).mobileCount).toBe(least);
    expect(decode(graph, 1, Array(graph.size + 1).fill(0), { neighbours: 1 }).mobileCount).toBe(least);
  });
  await fc.assert(property, { seed: 1 });
});
