import type { Contest, Entry, Setting } from '../grouping/contests.ts';
import { groupBy } from '../grouping/group-by.ts';
import { holm } from '../methods/holm.ts';
import { mannWhitney } from '../methods/mann-whitney.ts';
import type { RankTest } from '../methods/rank-test.ts';
import { wilcoxon } from '../methods/wilcoxon.ts';
import type { OverallTest, PairTest, ScenarioTest } from '../model/significance.ts';
import { findingOf } from './finding.ts';
import { difference, standingOf } from './standing.ts';

/** Pairs grow with the square of the solvers. Beyond this many, only the pairs with the leader are tested. */
export const MOST_SOLVERS_FOR_ALL_PAIRS = 30;

interface Trial<Details> {
  readonly first: Setting;
  readonly second: Setting;
  readonly test: RankTest;
  readonly details: Details;
}

/** The solver that every tested pair must include; null to test them all. */
type Leader = string | null;

export function testScenario({ scenario, contenders }: Contest, leader: Leader): ScenarioTest[] {
  const trials = pairsOf(contenders, ({ setting }) => setting, leader).map(([first, second]) => {
    const test = mannWhitney(first.scores, second.scores);
    const sizes = { firstRuns: first.scores.length, secondRuns: second.scores.length };
    const details = { scenarioId: scenario.id, ...sizes, a12: test.a12 };
    return { first: first.setting, second: second.setting, test, details };
  });
  return judge(trials, countPairs(contenders.length));
}

export function testOverall(settings: readonly Setting[], contests: readonly Contest[], leader: Leader): OverallTest[] {
  const meetings = contests.flatMap(({ contenders }) => differencesOf(contenders, leader));
  const byPair = groupBy(meetings, ({ pair }) => pair);
  const trials = pairsOf(settings, (setting) => setting, leader).flatMap(([first, second]) => {
    const differences = byPair.get(pairKey(first, second))?.map(({ mobiles }) => mobiles);
    if (!differences) return [];
    const wins = differences.filter((mobiles) => mobiles < 0).length;
    const losses = differences.filter((mobiles) => mobiles > 0).length;
    const details = { wins, ties: differences.length - wins - losses, losses };
    return [{ first, second, test: wilcoxon(differences), details }];
  });
  return judge(trials, leader === null ? trials.length : countPairs(settings.length));
}

function differencesOf(contenders: readonly Entry[], leader: Leader): { pair: string; mobiles: number }[] {
  const standings = contenders.map((entry) => ({ setting: entry.setting, standing: standingOf(entry) }));
  return pairsOf(standings, ({ setting }) => setting, leader).map(([first, second]) => ({
    pair: pairKey(first.setting, second.setting),
    mobiles: difference(first.standing, second.standing),
  }));
}

function judge<Details>(trials: readonly Trial<Details>[], familySize: number): (PairTest & Details)[] {
  const pValues = trials.map(({ test }) => test.p);
  return holm(pValues, familySize).map((adjustedP, index) => {
    const { first, second, test, details } = trials[index];
    const finding = findingOf(adjustedP, test.leastP * familySize);
    const better = finding === 'significant' ? (test.firstIsLower ? first : second).label : null;
    const { statistic, p, exact } = test;
    return { first: first.label, second: second.label, statistic, p, adjustedP, exact, finding, better, ...details };
  });
}

function pairsOf<Item>(items: readonly Item[], settingOf: (item: Item) => Setting, leader: Leader): [Item, Item][] {
  const withLater = (item: Item, index: number): [Item, Item][] => items.slice(index + 1).map((later) => [item, later]);
  if (leader === null) return items.flatMap(withLater);
  const place = items.findIndex((item) => settingOf(item).label === leader);
  if (place < 0) return [];
  const withEarlier = items.slice(0, place).map((earlier): [Item, Item] => [earlier, items[place]]);
  return [...withEarlier, ...withLater(items[place], place)];
}

function pairKey(first: Setting, second: Setting): string {
  return JSON.stringify([first.label, second.label]);
}

function countPairs(solvers: number): number {
  return (solvers * (solvers - 1)) / 2;
}
