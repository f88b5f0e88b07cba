import path from 'node:path';
import { generateScenario } from '@cordon/core';
import { costRow, type Line, speedUpRow } from '../harness/line.ts';
import { median } from '../harness/measure.ts';
import { runProgram } from '../harness/programs.ts';
import { longBelt } from './exact/belts.ts';
import { lemon, scipy } from './exact/peers.ts';
import { timeSolve, timeVerifier } from './exact/solving.ts';

function firstSolveMs(sensors: number): number {
  const args = [path.join(import.meta.dirname, 'exact/first-solve.ts'), String(sensors)];
  return median(Array.from({ length: 7 }, () => Number(runProgram(process.execPath, args))));
}

/** LEMON is left out: its hundred million arcs would take 5 GB. */
const tenThousand: Line = {
  id: 'exact-10k',
  async run() {
    const scenario = longBelt(10_000);
    const rounds = { repeats: 31, warmUps: 5 };
    const { ms, value } = await timeSolve(scenario, rounds);
    const peer = scipy(scenario, value.mobileCount, 3);
    const work = '`exact`, 10,000 sensors on 10,000 × 1,000 m, k = 5';
    return [
      speedUpRow(`${work}, warm`, ms, peer, 100),
      speedUpRow(`${work}, a process's first solve`, firstSolveMs(10_000), peer, 30),
      costRow('the verifier on it, warm', await timeVerifier(scenario, value, rounds), { name: 'the solve', ms }, 1),
    ];
  },
};

const small: Line = {
  id: 'exact-small',
  async run() {
    const scenario = generateScenario({ sensors: 200, length: 1000, width: 100, radius: 10, k: 4 });
    const rounds = { repeats: 1001, warmUps: 1000 };
    const { ms, value } = await timeSolve(scenario, rounds);
    const work = '`exact`, 200 sensors on 1,000 × 100 m, k = 4, warm';
    return [
      speedUpRow(work, ms, scipy(scenario, value.mobileCount, rounds.repeats), 5),
      speedUpRow(work, ms, lemon(scenario, value.mobileCount, rounds.repeats)),
      costRow('the verifier on it, warm', await timeVerifier(scenario, value, rounds), { name: 'the solve', ms }, 1),
    ];
  },
};

const manyBarriers: Line = {
  id: 'exact-k100',
  async run() {
    const scenario = generateScenario({
      sensors: 5000,
      length: 1000,
      width: 1000,
      radius: 10,
      mobileRadius: 5,
      k: 100,
    });
    const rounds = { repeats: 15, warmUps: 3 };
    const { ms, value } = await timeSolve(scenario, rounds);
    const work = '`exact`, 5,000 sensors on 1,000 × 1,000 m, mobile radius 5 m, k = 100, warm';
    return [
      speedUpRow(work, ms, scipy(scenario, value.mobileCount, 3), 30),
      speedUpRow(work, ms, lemon(scenario, value.mobileCount, 1)),
      costRow('the verifier on it, warm', await timeVerifier(scenario, value, rounds), { name: 'the solve', ms }, 1),
    ];
  },
};

export const lines: Line[] = [tenThousand, small, manyBarriers];
