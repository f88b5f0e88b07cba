import { isDeepStrictEqual } from 'node:util';
import { buildGraph, type Improvement, messageOf, type Result, type Scenario, type Solver } from '@cordon/core';
import { runSolver } from '../run/run-solver.ts';
import { describeSolver, type Params, parseParams } from '../solvers/solver-info.ts';
import { shapeFault } from '../solvers/solver-shape.ts';
import { awkwardScenarios, ordinaryScenario } from './scenarios.ts';

export interface ConformanceCheck {
  readonly name: string;
  /** Null when the check passed. */
  readonly fault: string | null;
}

export interface ConformanceOptions {
  /** To run with, where the defaults are slow or some parameter has none. */
  readonly params?: Params;
}

type Context = Parameters<Solver['solve']>[0];
/** Runs the solver with its context passed through `intercept`. Undefined when it declines; throws when it fails. */
type Trial = (scenario: Scenario, intercept?: (context: Context) => Context) => Promise<Result | undefined>;
type Check = (trial: Trial) => Promise<string | undefined>;

/** A solver may ask this often after being told to stop, as its loops unwind. */
const POLLS_AFTER_STOP = 1000;

const CHECKS: Record<string, Check> = {
  async 'solves an ordinary scenario'(trial) {
    return (await trial(ordinaryScenario())) ? undefined : 'It declined a scenario of 30 sensors.';
  },

  async 'gives the same plan for the same seed'(trial) {
    const [first, second] = [await trial(ordinaryScenario()), await trial(ordinaryScenario())];
    if (isDeepStrictEqual(first?.barriers, second?.barriers)) return undefined;
    return 'Two runs differed. Draw only from the random() that solve is given, and keep nothing between runs.';
  },

  async 'leaves the graph as it found it'(trial) {
    const original = buildGraph(ordinaryScenario());
    let graph = original;
    await trial(ordinaryScenario(), (context) => ({ ...context, graph: (graph = context.graph) }));
    const changed = (['x', 'y', 'radius'] as const).find(
      (column) => !isDeepStrictEqual(graph[column], original[column]),
    );
    return changed && `It wrote to graph.${changed}. Work on a copy.`;
  },

  async 'returns the best plan that it reported'(trial) {
    const reports: Improvement[] = [];
    const result = await trial(ordinaryScenario(), (context) => ({
      ...context,
      report: (improvement) => void reports.push(improvement),
    }));
    if (reports.some((improvement) => !Number.isInteger(improvement?.best)))
      return 'Call report({ best, evaluations, iteration }), with best a mobile count.';
    const best = reports.reduce((least, improvement) => Math.min(least, improvement.best), Infinity);
    if (reports.length === 0 || best === result?.mobileCount) return undefined;
    return `It reported a best of ${best} mobiles, but its plan needs ${result?.mobileCount}.`;
  },

  async 'returns a plan when told to stop'(trial) {
    let polls = 0;
    const shouldStop = (): boolean => {
      if (++polls > POLLS_AFTER_STOP) throw new Error('It kept going after shouldStop() was true.');
      return true;
    };
    const result = await trial(ordinaryScenario(), (context) => ({ ...context, shouldStop, remainingMs: () => 0 }));
    return polls === 0 && (result?.stats.iterations ?? 0) > 1
      ? 'It iterates, but never calls shouldStop().'
      : undefined;
  },
};

/** Holds a solver to the plugin contract, in this thread. It conforms when every `fault` is null. */
export async function checkConformance(
  solver: Solver,
  { params }: ConformanceOptions = {},
): Promise<ConformanceCheck[]> {
  const declaration = await attempt('declares itself and its parameters', () => declarationFault(solver, params));
  if (declaration.fault) return [declaration];

  const trial: Trial = async (scenario, intercept = (context) => context) => {
    const watched: Solver = Object.create(solver, {
      solve: { value: (context: Context) => solver.solve(intercept(context)) },
    });
    const outcome = await runSolver(watched, scenario, { params });
    if (outcome.kind === 'failed') throw new Error(outcome.reason);
    return outcome.kind === 'solved' ? outcome.result : undefined;
  };
  const checks = [declaration];
  for (const [name, check] of Object.entries(CHECKS)) checks.push(await attempt(name, () => check(trial)));
  for (const scenario of awkwardScenarios()) {
    checks.push(await attempt(`solves or declines ${scenario.name}`, () => trial(scenario).then(() => undefined)));
  }
  return checks;
}

function declarationFault(solver: Solver, params: Params | undefined): string | undefined {
  const fault = shapeFault(solver);
  if (fault) return fault;
  describeSolver(solver);
  const resolved = parseParams(solver, params);
  if (isDeepStrictEqual(parseParams(solver, JSON.parse(JSON.stringify(resolved))), resolved)) return undefined;
  return 'Its parameters change when saved as JSON and read again, so a run could not be repeated.';
}

async function attempt(
  name: string,
  check: () => string | undefined | Promise<string | undefined>,
): Promise<ConformanceCheck> {
  try {
    return { name, fault: (await check()) ?? null };
  } catch (error) {
    return { name, fault: messageOf(error) };
  }
}
