import type { ComparedScenario } from '../model/comparison.ts';
import type { RunRecord } from '../model/run-record.ts';
import { canonicalJson } from './canonical-json.ts';
import { groupBy } from './group-by.ts';
import { labelScenarios, labelSettings, showParameter } from './labels.ts';

export type Setting = RunRecord['solver'] & { readonly label: string; readonly decoder: string | null };

/** The runs of one setting on one scenario: the only runs that are ever pooled. */
export interface Entry {
  readonly setting: Setting;
  readonly runs: readonly RunRecord[];
  /** The runs that say something of the solver: all but the cancelled, and none on an infeasible scenario. */
  readonly attempts: readonly RunRecord[];
  /** The mobiles of each attempt. One without a plan scores Infinity, behind every plan. */
  readonly scores: readonly number[];
}

/** A scenario and the settings that ran it, in the order of the settings. */
export interface Contest {
  readonly scenario: ComparedScenario;
  readonly entries: readonly Entry[];
  /** The entries with an attempt, and so with something to rank. */
  readonly contenders: readonly Entry[];
}

export function groupRuns(runs: readonly RunRecord[]): { settings: Setting[]; contests: Contest[] } {
  const bySetting = groupBySetting(runs);
  const settingLabels = labelSettings(bySetting.map(([{ solver }]) => solver));
  const settings = bySetting.map(([{ solver }], index) => describeSetting(solver, settingLabels[index]));

  const byScenario = [...groupBy(runs, ({ scenario }) => scenario.id).values()];
  const scenarioLabels = labelScenarios(byScenario.map(([{ scenario }]) => scenario));
  const scenarios = byScenario.map((group, index) => describeScenario(group, scenarioLabels[index]));

  const cells = groupBy(
    bySetting.flatMap((group, index) =>
      [...groupBy(group, ({ scenario }) => scenario.id).values()].map((own) => ({ setting: settings[index], own })),
    ),
    ({ own }) => own[0].scenario.id,
  );
  const contests = scenarios.map((scenario) => {
    const entries = cells.get(scenario.id)!.map(({ setting, own }) => enter(setting, scenario, own));
    return { scenario, entries, contenders: entries.filter(({ attempts }) => attempts.length > 0) };
  });
  return { settings, contests };
}

export function scoreOf({ outcome, mobileCount }: RunRecord): number {
  return outcome === 'solved' && mobileCount !== null ? mobileCount : Infinity;
}

function groupBySetting(runs: readonly RunRecord[]): RunRecord[][] {
  // Sorting keys costs more than all the rest of grouping, so it is done once for each spelling of a setting.
  const keys = new Map<string, string>();
  const groups = groupBy(runs, ({ solver: { id, version, params } }) => {
    const spelling = JSON.stringify([id, version, params]);
    if (!keys.has(spelling)) keys.set(spelling, canonicalJson([id, version, params]));
    return keys.get(spelling);
  });
  return [...groups.values()];
}

function describeSetting({ id, version, params }: RunRecord['solver'], label: string): Setting {
  return { label, id, version, params, decoder: params.decoder === undefined ? null : showParameter(params.decoder) };
}

function describeScenario(runs: readonly RunRecord[], label: string): ComparedScenario {
  const { id, name, sensorCount, k } = runs[0].scenario;
  const optimum = runs.find(({ lowerBound }) => lowerBound !== null)?.lowerBound ?? null;
  const infeasible = optimum === null && runs.some(({ outcome }) => outcome === 'infeasible');
  return { id, name, label, sensorCount, k, optimum, infeasible };
}

function enter(setting: Setting, scenario: ComparedScenario, runs: readonly RunRecord[]): Entry {
  const attempts = scenario.infeasible ? [] : runs.filter(({ outcome }) => outcome !== 'cancelled');
  return { setting, runs, attempts, scores: attempts.map(scoreOf) };
}
