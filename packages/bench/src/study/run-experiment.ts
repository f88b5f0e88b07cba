import type { Scenario } from '@cordon/core';
import { compareSolvers, type SolverSetting } from '@cordon/runner/compare';
import type { RunRecord } from '@cordon/stats';
import { type Contender, DECODERS, type Experiment, SETTINGS } from './experiments.ts';

/** Every run of an experiment, each under its contender's name. */
export async function runExperiment(
  { scenarios, groups, jobs }: Experiment,
  onScenario: (scenario: Scenario) => void,
): Promise<RunRecord[]> {
  const runs: RunRecord[] = [];
  for (const scenario of scenarios) {
    onScenario(scenario);
    const own: RunRecord[] = [];
    for (const { settings, repeats } of groups) {
      own.push(...(await runAll(scenario, new Map(settings.map((name) => [name, SETTINGS[name]])), { repeats, jobs })));
    }
    const randomSearches = new Map<Contender, SolverSetting>();
    for (const decoder of DECODERS) {
      const matched = own.filter(({ solver }) => solver.id === `pgsa/${decoder}`);
      const maxEvaluations = Math.ceil(matched.reduce((sum, run) => sum + run.evaluations!, 0) / matched.length);
      randomSearches.set(`random/${decoder}`, { solver: 'random', params: { decoder, maxEvaluations } });
    }
    runs.push(...own, ...(await runAll(scenario, randomSearches, { repeats: groups[0].repeats, jobs })));
  }
  return runs;
}

async function runAll(
  scenario: Scenario,
  settings: ReadonlyMap<Contender, SolverSetting>,
  { repeats, jobs }: { repeats: number; jobs?: number },
): Promise<RunRecord[]> {
  const { runs } = await compareSolvers({ scenarios: [scenario], solvers: [...settings.values()], repeats, jobs });
  const names = [...settings.keys()];
  return runs.map((run, index) => {
    if (run.outcome !== 'solved') throw new Error(`${run.scenario.name}: ${run.reason}`);
    return {
      ...run,
      scenario: { ...run.scenario, id: run.scenario.name },
      solver: { id: names[Math.floor(index / repeats)], version: run.solver.version, params: {} },
    };
  });
}
