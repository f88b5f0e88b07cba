import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { generateScenario } from '@cordon/core';
import { costRow, type Line, speedUpRow } from '../harness/line.ts';
import { checkAgreement, median, timed } from '../harness/measure.ts';
import { LAUNCHER, runProgram, scratchFolder } from '../harness/programs.ts';

function smallScenarioFile(): string {
  const file = path.join(scratchFolder(), 'belt.json');
  writeFileSync(
    file,
    JSON.stringify(generateScenario({ sensors: 200, mobiles: 150, length: 1000, width: 100, radius: 10, k: 4 })),
  );
  return file;
}

const startUp: Line = {
  id: 'cli-start',
  async run() {
    const file = smallScenarioFile();
    const empty = path.join(path.dirname(file), 'empty.js');
    writeFileSync(empty, '');
    const timeOf = async (...args: string[]): Promise<number> =>
      (await timed(() => runProgram(process.execPath, args))).ms;
    // Taken in turns, so that a change in the machine's load falls on both.
    const rounds: { ours: number; bare: number }[] = [];
    while (rounds.length < 31) rounds.push({ ours: await timeOf(LAUNCHER, 'solve', file), bare: await timeOf(empty) });
    const bare = { name: 'a bare Node start', ms: median(rounds.map((round) => round.bare)) };
    return [costRow('`cordon solve`, 200 sensors, whole process', median(rounds.map(({ ours }) => ours)), bare, 4)];
  },
};

const twoCores: Line = {
  id: 'cli-compare',
  async run() {
    const file = smallScenarioFile();
    const totalWith = (jobs: number): number => {
      const args = [
        LAUNCHER,
        'compare',
        file,
        '--solvers',
        'pgsa,gsa',
        '--repeats',
        '20',
        '--jobs',
        String(jobs),
        '--json',
      ];
      const { runs }: { runs: { mobileCount: number }[] } = JSON.parse(runProgram(process.execPath, args));
      return runs.reduce((sum, { mobileCount }) => sum + mobileCount, 0);
    };
    const [one, two] = [await timed(() => totalWith(1)), await timed(() => totalWith(2))];
    checkAgreement('Mobiles over all runs', two.value, one.value);
    return [speedUpRow('`cordon compare`, 40 runs, two cores', two.ms, { name: 'one core', ms: one.ms }, 1.7)];
  },
};

export const lines: Line[] = [startUp, twoCores];
