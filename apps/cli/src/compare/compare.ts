import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { countOf, InputError, type Scenario } from '@cordon/core';
import { findSolver, type SolverInfo } from '@cordon/runner';
import { type ComparedRuns, compareSolvers, type SolverSetting } from '@cordon/runner/compare';
import { type ComparisonFormat, formatComparison } from '@cordon/stats';
import { type InputFlags, loadScenario } from '../input/index.ts';
import { paramsOf, pluginsOf, type RunLimitFlags } from '../solvers/options.ts';
import { Failure } from '../terminal/exit.ts';
import { prepareOutput } from '../terminal/output-file.ts';
import { progressBar } from './progress.ts';

export interface CompareFlags extends InputFlags, RunLimitFlags {
  readonly solvers: string;
  readonly repeats: number;
  readonly seed: number;
  readonly jobs?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const FORMATS: Record<string, ComparisonFormat> = {
  '.json': 'json',
  '.csv': 'csv',
  '.md': 'markdown',
  '.tex': 'latex',
  '.txt': 'table',
};

export async function compare(files: readonly string[], flags: CompareFlags): Promise<void> {
  const output = flags.out === undefined ? undefined : prepareOutput(flags.out, FORMATS, [...files, flags.mobiles]);
  const compared = await compareSolvers({
    scenarios: await loadScenarios(files, flags),
    solvers: (installed) => settingsOf(flags.solvers, installed),
    repeats: flags.repeats,
    seed: flags.seed,
    jobs: flags.jobs,
    timeLimitSeconds: flags.timeLimit,
    memoryLimitMb: flags.memoryLimit,
    plugins: pluginsOf(flags),
    onProgress: progressBar(),
  });
  process.stdout.write(render(compared, flags.json ? 'json' : 'table'));
  output?.write(render(compared, output.format));

  const failed = compared.runs.filter(({ outcome }) => outcome === 'failed');
  if (failed.length > 0)
    throw new Failure(
      `${countOf(failed.length, 'run')} of ${compared.runs.length} failed. The first: ${failed[0].reason}`,
    );
}

async function loadScenarios(files: readonly string[], flags: InputFlags): Promise<Scenario[]> {
  const repeated = files.find(
    (file, index) => files.findIndex((other) => path.resolve(other) === path.resolve(file)) < index,
  );
  if (repeated) throw new InputError(`${repeated} is listed twice, which would count its runs twice. Remove one.`);
  const scenarios: Scenario[] = [];
  for (const file of files) {
    const scenario = await loadScenario(file, flags);
    scenarios.push({ ...scenario, name: scenario.name ?? path.parse(file).name });
  }
  return scenarios;
}

/** Reads `pgsa,pgsa:decoder=paper:agents=30`. */
function settingsOf(list: string, installed: readonly SolverInfo[]): SolverSetting[] {
  return list.split(',').map((entry) => {
    const [id, ...assignments] = entry.split(':').map((word) => word.trim());
    if (id.includes('='))
      throw new InputError(
        `--solvers: "${id}" is not a solver. Join parameters to their solver with colons, as in pgsa:agents=30:decoder=paper.`,
      );
    return { solver: id, params: paramsOf(findSolver(installed, id), assignments) };
  });
}

function render({ runs, comparison }: ComparedRuns, format: ComparisonFormat): string {
  if (format !== 'json') return formatComparison(comparison, format);
  const labelled = runs.map(({ scenario, solver, trace: _trace, ...figures }) => ({
    scenario: comparison.scenarios.find(({ id }) => id === scenario.id)?.label,
    solver: comparison.solvers.find(({ id, params }) => id === solver.id && isDeepStrictEqual(params, solver.params))
      ?.label,
    ...figures,
  }));
  return `${JSON.stringify({ format: 'cordon.comparison/1', runs: labelled, ...comparison }, null, 2)}\n`;
}
