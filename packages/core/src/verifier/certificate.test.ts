import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph } from '../graph/barrier-graph.ts';
import { createRandom } from '../random.ts';
import { PairCheck } from './certificate-pairs.ts';
import { certificateFaults } from './certificate.ts';

function example(allowDirect = true) {
  const sensors = [10, 50, 90].map((x) => ({ id: `at ${x}`, x, y: 10, radius: 10 }));
  const graph = buildGraph({ belt: { length: 100, width: 20 }, mobileRadius: 10, allowDirect, sensors });
  return { graph, certificate: { barrierCost: 2, enter: [0, 1, 2], leave: [0, 1, 2] } };
}

test('a true certificate has no faults', () => {
  const { graph, certificate } = example();
  expect([...certificateFaults(graph, 1, certificate, 2)]).toEqual([]);
});

test.for([
  [{ enter: [0, 1] }, 'must each have 3 entries'],
  [{ leave: [0, 1, 2, 3] }, 'must each have 3 entries'],
  [{ enter: [0, 0.5, 2] }, 'whole numbers'],
  [{ leave: [0, NaN, 2] }, 'whole numbers'],
  [{ barrierCost: Infinity }, 'whole numbers'],
  [{ enter: [1, 1, 2] }, 'enter[0] exceeds leftWeight(0)'],
  [{ enter: [0, 2, 2] }, 'enter[1] exceeds leave[0] + weight(0, 1)'],
  [{ leave: [0, 1, 1] }, 'barrierCost exceeds leave[2] + rightWeight(2)'],
  [{ barrierCost: 6, leave: [6, 6, 6] }, 'barrierCost exceeds directWeight'],
  [{ leave: [0, 2, 2] }, 'proves a bound of 1, but lowerBound is 2'],
])('%j is refused', ([change, fault]) => {
  const { graph, certificate } = example();
  expect([...certificateFaults(graph, 1, { ...certificate, ...change }, 2)].join('\n')).toContain(fault);
});

test('without direct barriers, barrierCost may exceed directWeight', () => {
  const certificate = { barrierCost: 6, enter: [0, 2, 4], leave: [2, 4, 6] };
  expect([...certificateFaults(example(false).graph, 3, certificate, 12)]).toEqual([]);
});

test('rounding in huge numbers proves no false bound', () => {
  const huge = 2 ** 52 + 1;
  const certificate = { barrierCost: huge, enter: [0, 2, 4], leave: [huge - 4, huge - 2, huge] };
  const faultsFor = (bound) => [...certificateFaults(example(false).graph, 3, certificate, bound)];
  expect([faultsFor(12).length, faultsFor(13).length]).toEqual([0, 1]);
});

/** A belt on a grid, fine or coarse, so that tangent, collinear and coincident sensors all turn up. */
function randomGraph({ size, step, width, radii, mobileRadius, scale }, random) {
  const onGrid = (extent) => step * Math.floor((random() * extent) / step) * scale;
  const sensors = Array.from({ length: size }, (_, index) => ({
    id: `s${index}`,
    x: onGrid(1000),
    y: onGrid(width),
    radius: radii[index % radii.length] * scale,
  }));
  return buildGraph({
    belt: { length: 1000 * scale, width: width * scale },
    mobileRadius: mobileRadius * scale,
    sensors,
  });
}

const belts = fc.record({
  seed: fc.nat(),
  size: fc.noBias(fc.integer({ min: 2, max: 300 })),
  step: fc.constantFrom(1e-6, 10, 200),
  width: fc.constantFrom(0, 100, 3000),
  radii: fc.constantFrom([10], [0.001], [5, 10, 15], [1, 1, 1, 1, 1, 1, 300]),
  mobileRadius: fc.constantFrom(10, 5, 0.001),
  scale: fc.constantFrom(1, 1e-9, 0.1, 1e9),
  slope: fc.constantFrom(0, 0.5, 1),
});

test('the pair check passes the tightest potentials, and catches any one that is raised by 1', async () => {
  const property = fc.property(belts, (belt) => {
    const random = createRandom(belt.seed);
    const graph = randomGraph(belt, random);
    const sensors = [...graph.x.keys()];
    const leave = sensors.map((i) => Math.floor(belt.slope * graph.leftWeight(i) + 3 * random()));
    const enter = sensors.map((j) =>
      Math.min(...sensors.map((i) => (i === j ? Infinity : leave[i] + graph.weight(i, j)))),
    );
    expect(new PairCheck(graph, { enter, leave }).findBroken()).toBeUndefined();

    for (const raised of sensors.slice(0, 10)) {
      const [i, j] = new PairCheck(graph, { enter: enter.with(raised, enter[raised] + 1), leave }).findBroken();
      expect([j, leave[i] + graph.weight(i, j)]).toEqual([raised, enter[raised]]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
