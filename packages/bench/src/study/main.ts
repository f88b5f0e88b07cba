// Reruns the paper's three experiments, and rewrites docs/study.md's tables and plots.
import path from 'node:path';
import type { RunRecord } from '@cordon/stats';
import { formatMs } from '../harness/line.ts';
import { EXPERIMENTS } from './experiments.ts';
import { publish } from './publish.ts';
import { runExperiment } from './run-experiment.ts';

if (process.argv.length > 2) {
  console.error(
    'The study takes no arguments. Its scenarios and solvers are in packages/bench/src/study/experiments.ts.',
  );
  process.exit(2);
}

function run(name: keyof typeof EXPERIMENTS): Promise<RunRecord[]> {
  return runExperiment(EXPERIMENTS[name], (scenario) => console.error(`${name}: ${scenario.name}`));
}

const runs = { grid: await run('grid'), barriers: await run('barriers'), sensors: await run('sensors') };
await publish(runs, path.join(import.meta.dirname, '../../../../docs'));
console.error(`Wrote docs/study.md and docs/study/ in ${formatMs(performance.now())}.`);
