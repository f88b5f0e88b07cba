import { generateScenario, type Scenario } from '@cordon/core';

export type Decoder = 'paper' | 'guided';

export const DECODERS: readonly Decoder[] = ['paper', 'guided'];

/** Each setting of a solver, by the name that it has in the tables. */
export const SETTINGS = {
  'pgsa/paper': { solver: 'pgsa', params: { decoder: 'paper' } },
  'gsa/paper': { solver: 'gsa', params: { decoder: 'paper' } },
  'pgsa/paper, no PSO terms': { solver: 'pgsa', params: { decoder: 'paper', psoTerms: false } },
  'pgsa/paper, no mutation': { solver: 'pgsa', params: { decoder: 'paper', boundaryMutation: false } },
  'pgsa/guided': { solver: 'pgsa', params: {} },
  'gsa/guided': { solver: 'gsa', params: {} },
  greedy: { solver: 'greedy', params: {} },
  exact: { solver: 'exact', params: {} },
  'rsmn-ilp/paper': { solver: 'rsmn-ilp', params: { formulation: 'paper' } },
  'rsmn-ilp/flow': { solver: 'rsmn-ilp', params: { formulation: 'flow' } },
} as const;

type SettingName = keyof typeof SETTINGS;
/** `random` has no fixed setting: on each scenario it gets as many evaluations as `pgsa` used there. */
export type Contender = SettingName | `random/${Decoder}`;

export function searchesWith(decoder: Decoder): Contender[] {
  return [`pgsa/${decoder}`, `gsa/${decoder}`, `random/${decoder}`];
}

export interface Experiment {
  readonly scenarios: readonly Scenario[];
  /** Who runs, and how many times on each scenario. */
  readonly groups: readonly { readonly settings: readonly SettingName[]; readonly repeats: number }[];
  /** One where times are compared, so that no run competes with another. By default, one per core. */
  readonly jobs?: number;
}

/** Something for each of the paper's three experiments: its table 1, table 2 and table 3. */
export type ByExperiment<Value> = Record<'grid' | 'barriers' | 'sensors', Value>;

/** No default was tuned on a scenario of these seeds. */
const FIRST_SEED = 50_000;

/** The paper's model, without direct barriers. One count of sensors is one layout, whatever k is. */
function belts(sensorCounts: readonly number[], ks: readonly number[]): Scenario[] {
  return sensorCounts.flatMap((sensors) =>
    ks.map((k) => ({
      ...generateScenario({ sensors, k, length: 500, width: 100, radius: 10, seed: FIRST_SEED + sensors }),
      name: `n = ${sensors}, k = ${k}`,
      allowDirect: false,
    })),
  );
}

const searches: SettingName[] = ['pgsa/paper', 'gsa/paper', 'pgsa/guided', 'gsa/guided', 'greedy', 'exact'];
const ablations: SettingName[] = ['pgsa/paper, no PSO terms', 'pgsa/paper, no mutation'];
const againstRsmn: Experiment['groups'] = [
  { settings: searches, repeats: 10 },
  // Its answer never varies, so the repeats are only for its time.
  { settings: ['rsmn-ilp/paper', 'rsmn-ilp/flow'], repeats: 3 },
];

export const EXPERIMENTS: ByExperiment<Experiment> = {
  grid: {
    scenarios: belts([60, 80, 100, 120, 150, 200], [2, 3, 4]),
    groups: [{ settings: [...searches, ...ablations], repeats: 20 }],
  },
  barriers: { scenarios: belts([150], [2, 4, 6, 8, 10]), groups: againstRsmn, jobs: 1 },
  sensors: { scenarios: belts([40, 60, 80, 100, 150, 200, 300], [3]), groups: againstRsmn, jobs: 1 },
};
