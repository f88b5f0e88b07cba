import { availableParallelism } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { deriveSeed, formatCount, InputError, parseScenario, type Scenario, seedSchema, validate } from '@cordon/core';
import { compareRuns, type Comparison, type RunRecord } from '@cordon/stats';
import * as z from 'zod';
import { RunnerPool } from '../pool/runner-pool.ts';
import { type Outcome, parseSettings } from '../run/request.ts';
import { findSolver } from '../solvers/built-in.ts';
import { resolveParams, type SolverInfo } from '../solvers/solver-info.ts';

export interface SolverSetting {
  readonly solver: string;
  readonly params?: Record<string, unknown>;
}

export interface CompareOptions {
  readonly scenarios: readonly Scenario[];
  /** Ids or settings; or a function that chooses them from what is installed. */
  readonly solvers: readonly (string | SolverSetting)[] | ((installed: readonly SolverInfo[]) => SolverSetting[]);
  /** Runs of each solver on each scenario; 10 by default. */
  readonly repeats?: number;
  /** The master seed, from which each repeat's derives. */
  readonly seed?: number;
  /** Threads; one per core by default. */
  readonly jobs?: number;
  readonly timeLimitSeconds?: number;
  readonly memoryLimitMb?: number;
  /** Files or packages with more solvers. */
  readonly plugins?: readonly string[];
  readonly onProgress?: (finished: number, total: number) => void;
}

export interface ComparedRuns {
  /** By scenario, then solver, then repeat, however many threads ran them. */
  readonly runs: RunRecord[];
  readonly comparison: Comparison;
}

type PlannedRun = Pick<RunRecord, 'scenario' | 'solver' | 'seed' | 'repeat'> & { readonly load: () => Scenario };

const MAX_RUNS = 1_000_000;

const countsSchema = z.object({
  scenarios: z.array(z.unknown()).min(1),
  repeats: z.int().min(1).default(10),
  seed: seedSchema.default(1),
  jobs: z.int().min(1).max(1024).default(availableParallelism),
});

/** Runs scenarios × solvers × repeats on all cores, and compares the results. */
export async function compareSolvers(options: CompareOptions): Promise<ComparedRuns> {
  const { repeats, seed, jobs } = validate(countsSchema, options);
  const { timeLimitSeconds } = parseSettings({ timeLimitSeconds: options.timeLimitSeconds });
  const scenarios = options.scenarios.map(parseScenario);
  const pool = await RunnerPool.open({ threads: jobs, plugins: options.plugins, memoryLimitMb: options.memoryLimitMb });
  try {
    const planned = planRuns(scenarios, resolveSettings(options.solvers, pool.solvers), repeats, seed);
    const runs: RunRecord[] = [];
    let started = 0;
    let finished = 0;
    const work = async (): Promise<void> => {
      while (started < planned.length) {
        const index = started++;
        const { load, ...run } = planned[index];
        const request = {
          solver: run.solver.id,
          params: run.solver.params,
          seed: run.seed,
          timeLimitSeconds,
          relocate: 'none',
        } as const;
        runs[index] = { ...run, ...figuresOf(await pool.run({ key: run.scenario.id, load }, request)) };
        options.onProgress?.(++finished, planned.length);
      }
    };
    options.onProgress?.(0, planned.length);
    await Promise.all(Array.from({ length: jobs }, work));
    return { runs, comparison: compareRuns(runs) };
  } finally {
    await pool.close();
  }
}

function resolveSettings(wanted: CompareOptions['solvers'], installed: readonly SolverInfo[]): RunRecord['solver'][] {
  const settings = (typeof wanted === 'function' ? wanted(installed) : wanted).map((entry) => {
    const { solver: id, params }: SolverSetting = typeof entry === 'string' ? { solver: entry } : entry;
    const solver = findSolver(installed, id);
    return { id, version: solver.version, params: resolveParams(solver, params) };
  });
  const refuse = (message: string): InputError => new InputError([{ path: ['solvers'], message }]);
  if (settings.length === 0) throw refuse('name at least one.');
  // The same seeds would give the same runs, and counting them twice would overstate every significance.
  const repeated = settings.find(
    (setting, index) => settings.findIndex((other) => isDeepStrictEqual(other, setting)) < index,
  );
  if (repeated)
    throw refuse(`${repeated.id} is listed twice with the same parameters. Remove one, or change a parameter.`);
  return settings;
}

function planRuns(
  scenarios: readonly Scenario[],
  solvers: readonly RunRecord['solver'][],
  repeats: number,
  masterSeed: number,
): PlannedRun[] {
  const total = scenarios.length * solvers.length * repeats;
  if (total > MAX_RUNS) {
    const message = `that makes ${formatCount(total)} runs, above the limit of ${formatCount(MAX_RUNS)}. Ask for fewer.`;
    throw new InputError([{ path: ['repeats'], message }], 'LIMIT_EXCEEDED');
  }
  return scenarios.flatMap((document, index) => {
    const { name = `scenario ${index + 1}`, sensors, k } = document;
    const scenario = { id: String(index + 1), name, sensorCount: sensors.length, k };
    const load = (): Scenario => document;
    return solvers.flatMap((solver) =>
      Array.from({ length: repeats }, (_, repeat) => ({
        scenario,
        solver,
        repeat,
        seed: deriveSeed(masterSeed, repeat),
        load,
      })),
    );
  });
}

function figuresOf(outcome: Outcome): Omit<RunRecord, keyof PlannedRun> {
  if (outcome.kind === 'solved') {
    const {
      status,
      mobileCount,
      lowerBound,
      trace,
      stats: { solveMs, evaluations, iterations, bestIteration },
    } = outcome.result;
    const kind = status === 'infeasible' ? status : 'solved';
    return { outcome: kind, mobileCount, lowerBound, solveMs, evaluations, iterations, bestIteration, trace };
  }
  const { kind, ...reason } = outcome;
  const nothing = {
    mobileCount: null,
    lowerBound: null,
    solveMs: null,
    evaluations: null,
    iterations: null,
    bestIteration: null,
  };
  return { outcome: kind, ...reason, ...nothing, trace: [] };
}
