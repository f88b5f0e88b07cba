import { type Barrier, countOf, formatCount, type Point, type Result, type Scenario } from '@cordon/core';
import { openFrame } from '@cordon/formats';
import { formatDuration, formatMetres } from '../terminal/measures.ts';
import { columns } from '../terminal/print.ts';

const SHOWN = { barriers: 12, sensors: 8, moves: 20 };

type Locator = (point: Point) => string;

/** What a planner reads first: how many mobiles, whether that is least, each barrier, and who moves where. */
export async function summarise(scenario: Scenario, result: Result): Promise<string[]> {
  const trouble = troubleOf(scenario, result);
  if (result.mobileCount === null) return trouble;
  const frame = await openFrame(scenario);
  const locate: Locator = (point) => {
    const { x, y } = frame.toOwn(point);
    const digits = Math.max(2, Math.ceil(2 - Math.log10(scenario.mobileRadius)));
    const round = (value: number): number => Number(value.toFixed(Math.min(digits, 20)));
    return frame.degrees ? `(${y.toFixed(6)}, ${x.toFixed(6)})` : `(${round(x)}, ${round(y)})`;
  };
  const sections = [
    [verdict(scenario, result, result.mobileCount), provenance(scenario, result)],
    barriers(result.barriers),
    result.relocation ? moves(scenario, result, locate) : targets(result.barriers, locate),
    trouble,
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

/** What stands between this result and k barriers on the ground, if anything. */
export function troubleOf(
  { k, mobiles = [] }: Scenario,
  { status, usableSensors, relocation, mobileCount }: Result,
): string[] {
  if (status === 'infeasible') {
    return [
      `Infeasible: without direct barriers each barrier needs a sensor of its own, but k is ${formatCount(k)} and ${countOf(usableSensors, 'sensor is', 'sensors are')} usable.`,
      'Lower k or minEnergy, or allow direct barriers.',
    ];
  }
  if (!relocation?.unfilled) return [];
  const cause = relocation.moves.length < mobiles.length ? ' The others are out of reach of the idle mobiles.' : '';
  return [
    `The fleet lacks ${countOf(relocation.unfilled, 'mobile')}: it fills ${formatCount(relocation.moves.length)} of ${countOf(mobileCount ?? 0, 'target')}.${cause}`,
    relocation.reachableK
      ? `As it is, it can reach k = ${formatCount(relocation.reachableK)}.`
      : 'As it is, it cannot complete one barrier (k = 0).',
  ];
}

function verdict({ name, k }: Scenario, { lowerBound }: Result, mobileCount: number): string {
  const excess = mobileCount - (lowerBound ?? mobileCount);
  const quality =
    excess === 0
      ? 'proven least'
      : `which is ${formatCount(excess)} above the proven optimum of ${formatCount(mobileCount - excess)}`;
  return `${name ? `${name}: ` : ''}${countOf(mobileCount, 'mobile')} for ${countOf(k, 'barrier')}, ${quality}.`;
}

function provenance({ belt, sensors }: Scenario, { solver, usableSensors, stats }: Result): string {
  const usable =
    usableSensors < sensors.length ? `, ${formatCount(sensors.length - usableSensors)} too weak to use` : '';
  const decoder =
    typeof solver.params.decoder === 'string' ? ` (${solver.params.decoder} decoder, seed ${solver.seed})` : '';
  return `${formatMetres(belt.length)} × ${formatMetres(belt.width)} belt, ${countOf(sensors.length, 'sensor')}${usable}. Solved by ${solver.id}${decoder} in ${formatDuration(stats.solveMs)}.`;
}

function barriers(all: readonly Barrier[]): string[] {
  const rows = all
    .slice(0, SHOWN.barriers)
    .map(({ sensors, mobileCount }, index) => [
      `${index + 1}.`,
      countOf(mobileCount, 'mobile'),
      countOf(sensors.length, 'sensor'),
      sensors.length === 0 ? 'mobiles alone' : abridge(sensors).join(' – '),
    ]);
  return [
    'Barriers, each from the left edge to the right:',
    ...columns(rows, 'rrrl'),
    ...more(all.length - rows.length),
  ];
}

function abridge(ids: readonly string[]): readonly string[] {
  return ids.length <= SHOWN.sensors ? ids : [...ids.slice(0, SHOWN.sensors - 3), '…', ...ids.slice(-2)];
}

function moves({ mobiles = [] }: Scenario, { relocation, barriers: all }: Result, locate: Locator): string[] {
  if (!relocation?.moves.length) return [];
  const rows = relocation.moves.slice(0, SHOWN.moves).map((move) => {
    const start = mobiles.find(({ id }) => id === move.mobile) as Point;
    const end = all[move.barrier].targets[move.target];
    return [move.mobile, locate(start), '→', locate(end), formatMetres(move.distance), `barrier ${move.barrier + 1}`];
  });
  const [total, longest] = [formatMetres(relocation.totalDistance), formatMetres(relocation.maxDistance)];
  const heading =
    relocation.objective === 'total'
      ? `Moves, ${total} in all (the least for these targets), the longest ${longest}:`
      : `Moves, the longest ${longest} (the least for these targets), ${total} in all:`;
  return [heading, ...columns(rows, 'llllrl'), ...more(relocation.moves.length - rows.length)];
}

function targets(all: readonly Barrier[], locate: Locator): string[] {
  const count = all.reduce((sum, { mobileCount }) => sum + mobileCount, 0);
  if (count === 0) return [];
  const rows = all
    .flatMap((barrier, index) => barrier.targets.slice(0, SHOWN.moves).map((target) => ({ target, index })))
    .slice(0, SHOWN.moves)
    .map(({ target, index }) => [locate(target), `barrier ${index + 1}`]);
  return ['Where the mobiles must stand:', ...columns(rows, 'll'), ...more(count - rows.length)];
}

function more(hidden: number): string[] {
  return hidden > 0 ? [`  … and ${formatCount(hidden)} more. --out plan.csv or --json gives them all.`] : [];
}
