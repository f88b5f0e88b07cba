import {
  type Barrier,
  type Belt,
  buildGraph,
  createRandom,
  formatCount,
  generateScenario,
  type Mobile,
  placeTargets,
  type Point,
  type Random,
  type RelocationObjective,
} from '@cordon/core';
import { solveExact } from '@cordon/exact';
import { relocate } from '@cordon/kcmc';
import { type Line, memoryRow, type Row, speedUpRow } from '../harness/line.ts';
import { checkAgreement, peakMemoryMb, timed } from '../harness/measure.ts';
import { runPythonPeer } from '../harness/programs.ts';

interface Plan {
  readonly belt: Belt;
  readonly barriers: Barrier[];
  readonly targets: Point[];
}

interface Fleet {
  readonly where: string;
  readonly place: (belt: Belt, random: Random, index: number) => Point;
}

const SCATTERED: Fleet = {
  where: 'scattered over the belt',
  place: ({ length, width }, random) => ({ x: length * random(), y: width * random() }),
};

const AWKWARD_FLEETS: Fleet[] = [
  { where: 'at four depots', place: ({ length }, _, index) => ({ x: (length * (index % 4)) / 3, y: -100 }) },
  { where: 'along one edge', place: ({ length }, random) => ({ x: length * random(), y: 0 }) },
  {
    where: 'in a yard 50 m square',
    place: ({ length }, random) => ({ x: length / 3 + 50 * random(), y: -50 * random() }),
  },
  {
    where: 'in one half of the belt',
    place: ({ length, width }, random) => ({ x: (length / 2) * random(), y: width * random() }),
  },
];

/** The least plan for five barriers on a belt 1,000 m wide, sized to leave about this many targets. */
function planWith(targetCount: number): Plan {
  const sensors = Math.round(0.7 * targetCount);
  const scenario = generateScenario({ sensors, length: 4.5 * targetCount, width: 1000, radius: 10, k: 5 });
  const chains = solveExact(buildGraph(scenario), scenario.k).barriers.map((chain) =>
    Array.from(chain, (index) => scenario.sensors[index]),
  );
  const barriers = placeTargets(scenario, chains);
  return { belt: scenario.belt, barriers, targets: barriers.flatMap(({ targets }) => targets) };
}

function mobilesOf(plan: Plan, fleet: Fleet, perTarget: number): Mobile[] {
  const random = createRandom(2);
  const length = Math.round(perTarget * plan.targets.length);
  return Array.from({ length }, (_, index) => ({ id: `m${index}`, ...fleet.place(plan.belt, random, index) }));
}

function describe(plan: Plan, mobiles: Mobile[], fleet: Fleet): string {
  return `KCMC, ${formatCount(plan.targets.length)} targets, ${formatCount(mobiles.length)} mobiles ${fleet.where}`;
}

async function besideScipy(plan: Plan, fleet: Fleet, perTarget: number, repeats: number, least?: number): Promise<Row> {
  const mobiles = mobilesOf(plan, fleet, perTarget);
  const ours = await timed(() => relocate(plan.barriers, mobiles, 'total'), { repeats });
  const pairs = (points: Point[]): number[][] => points.map(({ x, y }) => [x, y]);
  const peer = runPythonPeer<{ ms: number; totalDistance: number }>('relocation.py', {
    targets: pairs(plan.targets),
    mobiles: pairs(mobiles),
    repeats,
  });
  if (peer) checkAgreement('The least total distance', ours.value.totalDistance, peer.totalDistance, 1e-10);
  return speedUpRow(describe(plan, mobiles, fleet), ours.ms, { name: 'SciPy', ms: peer?.ms ?? null }, least);
}

const scattered: Line = {
  id: 'kcmc-scattered',
  async run() {
    const plan = planWith(5000);
    return [
      await besideScipy(plan, SCATTERED, 2, 3, 3),
      await besideScipy(plan, SCATTERED, 1.02, 3, 1),
      await besideScipy(plan, SCATTERED, 1, 1, 1),
      await besideScipy(plan, SCATTERED, 0.2, 3),
    ];
  },
};

/** Smaller, because SciPy's time on these grows with the cube of the size. */
const awkward: Line = {
  id: 'kcmc-awkward',
  async run() {
    const plan = planWith(2000);
    const rows: Row[] = [];
    for (const fleet of AWKWARD_FLEETS) rows.push(await besideScipy(plan, fleet, 1.2, 1));
    return rows;
  },
};

/** No peer: SciPy's matrix would take 160 GB. The peak is the whole process's, the making of the plan included. */
function large(objective: RelocationObjective): Line {
  return {
    id: `kcmc-large-${objective}`,
    async run() {
      const plan = planWith(100_000);
      const mobiles = mobilesOf(plan, SCATTERED, 2);
      const { ms, value } = await timed(() => relocate(plan.barriers, mobiles, objective));
      if (value.unfilled > 0) throw new Error(`An ample fleet left ${value.unfilled} targets unfilled.`);
      return [memoryRow(`${describe(plan, mobiles, SCATTERED)}, \`${objective}\``, ms, peakMemoryMb(), 1000)];
    },
  };
}

export const lines: Line[] = [scattered, awkward, large('total'), large('max')];
