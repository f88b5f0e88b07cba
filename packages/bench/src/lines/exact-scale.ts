import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildGraph, buildKdTree, parseResult } from '@cordon/core';
import { costRow, type Line, memoryRow } from '../harness/line.ts';
import { timed } from '../harness/measure.ts';
import { LAUNCHER, runProgram, scratchFolder } from '../harness/programs.ts';
import { AWKWARD_BELTS, longBelt } from './exact/belts.ts';
import { timeSolve, timeVerifier } from './exact/solving.ts';

/** Ten times the sensors would cost a quadratic search 100 times the time. This is n^1.5, half-way there. */
const CLIFF = 32;

/** No peer's matrix fits at these sizes, so each answer is held to its certificate. */
const million: Line = {
  id: 'exact-million',
  async run() {
    const smaller = await timeSolve(longBelt(100_000), { repeats: 9, warmUps: 1 });
    const scenario = longBelt(1_000_000);
    const rounds = { repeats: 3 };
    const { ms, value } = await timeSolve(scenario, rounds);
    const { x, y } = buildGraph(scenario);
    const tree = await timed(() => buildKdTree(x, y), rounds);
    const work = '`exact`, 1,000,000 sensors on 1,000,000 × 1,000 m, k = 5';
    return [
      costRow(work, ms, { name: '100,000 sensors', ms: smaller.ms }, 12),
      costRow(work, ms, { name: 'building its k-d tree', ms: tree.ms }, 25),
      costRow('the verifier on it', await timeVerifier(scenario, value, rounds), { name: 'the solve', ms }, 1),
    ];
  },
};

const wholeCommand: Line = {
  id: 'exact-command',
  async run() {
    const folder = scratchFolder();
    const [belt, plan] = [path.join(folder, 'belt.json'), path.join(folder, 'plan.json')];
    writeFileSync(belt, JSON.stringify(longBelt(1_000_000)));
    const args = ['--import', import.meta.resolve('./exact/print-peak.ts'), LAUNCHER, 'solve', belt, '--out', plan];
    const { ms, value: printed } = await timed(() => runProgram(process.execPath, args));
    const { status } = parseResult(JSON.parse(readFileSync(plan, 'utf8')));
    if (status !== 'optimal') throw new Error(`The plan is ${status}, not proven optimal.`);
    const peakMb = Number(printed.split('\n').at(-1));
    return [memoryRow('`cordon solve`, 1,000,000 sensors, whole process', ms, peakMb, 1000)];
  },
};

const awkward = Object.entries(AWKWARD_BELTS).map(([layout, beltOf]): Line => ({
  id: `exact-${layout}`,
  async run() {
    const smaller = await timeSolve(beltOf(10_000), { repeats: 7, warmUps: 3 });
    const scenario = beltOf(100_000);
    const rounds = { repeats: 3 };
    const { ms, value } = await timeSolve(scenario, rounds);
    return [
      costRow(`\`exact\`, 100,000 sensors, ${layout}, k = 5`, ms, { name: '10,000 sensors', ms: smaller.ms }, CLIFF),
      costRow('the verifier on it', await timeVerifier(scenario, value, rounds), { name: 'the solve', ms }, 1),
    ];
  },
}));

export const lines: Line[] = [million, wholeCommand, ...awkward];
