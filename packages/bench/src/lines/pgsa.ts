import { buildGraph, createRandom, generateScenario, type Improvement, type Random } from '@cordon/core';
import { pgsaSolver } from '@cordon/swarm';
import { type Line, speedUpRow } from '../harness/line.ts';
import { checkAgreement, timed } from '../harness/measure.ts';
import { runPythonPeer } from '../harness/programs.ts';

const REPEATS = 15;
/** The search is chaotic, so the two sides' rounding would part them over a whole run. */
const REPLAYED_ITERATIONS = 30;

const pgsa: Line = {
  id: 'pgsa',
  async run() {
    const k = 4;
    const scenario = generateScenario({ sensors: 200, length: 1000, width: 100, radius: 10, k });
    const params = pgsaSolver.params!.parse({ decoder: 'paper', agents: 50, minIterations: 500, maxIterations: 500 });
    const solve = async (settings: typeof params, random: Random): Promise<Improvement[]> => {
      const trace: Improvement[] = [];
      await pgsaSolver.solve({
        graph: buildGraph(scenario),
        k,
        params: settings,
        random,
        report: (improvement) => void trace.push(improvement),
        shouldStop: () => false,
        remainingMs: () => Infinity,
      });
      return trace;
    };
    let seed = 0;
    const ours = await timed(() => solve(params, createRandom(seed++)), { repeats: REPEATS, warmUps: 1 });

    // Given the same random numbers, the peer must have the same best plan's count after every iteration.
    const replay = { params: { ...params, maxIterations: REPLAYED_ITERATIONS }, draws: [] as number[] };
    const random = createRandom(1);
    const trace = await solve(replay.params, () => replay.draws[replay.draws.push(random()) - 1]);
    const { x, y, radius, length, mobileRadius } = buildGraph(scenario);
    const belt = { x: [...x], y: [...y], radius: [...radius], length, mobileRadius, k };
    const peer = runPythonPeer<{ ms: number; history: number[] }>('pgsa.py', {
      belt,
      params,
      replay,
      repeats: REPEATS,
    });
    for (const [index, best] of peer?.history.entries() ?? []) {
      const reached = trace.findLast(({ iteration }) => iteration! <= index + 1)!;
      checkAgreement(`The best after iteration ${index + 1}`, reached.best, best);
    }

    const work = '`pgsa`, 200 sensors, k = 4, 50 agents, 500 iterations, `paper` decoder';
    return [speedUpRow(work, ours.ms, { name: 'NumPy', ms: peer?.ms ?? null }, 1.5)];
  },
};

export const lines: Line[] = [pgsa];
