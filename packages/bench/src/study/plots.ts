import { type ByExperiment, type Contender, type Decoder, searchesWith } from './experiments.ts';
import type { Findings } from './findings.ts';
import { lineChart, type Series } from './line-chart.ts';
import { ratio } from './markdown.ts';
import { TIMED } from './tables.ts';

const AXES = { k: 'barriers, k', sensorCount: 'sensors, n' };

/** The SVG files, by name. */
export function plotsOf({ grid, barriers, sensors }: ByExperiment<Findings>): Record<string, string> {
  return {
    'convergence-paper.svg': convergence(grid, 'paper'),
    'convergence-guided.svg': convergence(grid, 'guided'),
    'gap-by-k.svg': gapByK(barriers),
    'time-by-k.svg': time(barriers, 'k'),
    'mobiles-by-n.svg': mobilesByN(sensors),
    'time-by-n.svg': time(sensors, 'sensorCount'),
  };
}

/** The paper's figure 6, on the largest scenario. It is by evaluation, since `random` has no iterations. */
function convergence(grid: Findings, decoder: Decoder): string {
  const scenario = grid.scenarios.at(-1)!;
  const searches = searchesWith(decoder).map((contender) => ({
    contender,
    points: grid.comparison.convergence
      .filter(
        ({ scenarioId, solver, axis }) => scenarioId === scenario.id && solver === contender && axis === 'evaluations',
      )
      .map(({ x, median, lowerQuartile, upperQuartile }) => ({
        x,
        y: median,
        low: lowerQuartile,
        high: upperQuartile!,
      })),
  }));
  const end = Math.max(...searches.map(({ points }) => points.at(-1)!.x));
  const levels = (['greedy', 'exact'] as const).map((contender) => ({
    contender,
    points: [1, end].map((x) => ({ x, y: grid.row(contender, scenario).best! })),
  }));
  return lineChart({
    title: `Convergence with the ${decoder} decoder, ${scenario.name}: median and quartiles`,
    series: [...searches, ...levels],
    steps: true,
    x: { label: 'plans decoded (50 an iteration)', type: 'log' },
    y:
      decoder === 'paper'
        ? { label: 'mobiles', type: 'log', nice: false, ticks: [30, 100, 300, 1000], tickFormat: ',', inset: 12 }
        : { label: 'mobiles', ticks: 4, insetBottom: 12 },
  });
}

function gapByK(barriers: Findings): string {
  const gap: Measure = (contender, scenario) => 100 * barriers.row(contender, scenario).meanGap!;
  return lineChart({
    title: 'What the swarm adds to the guided decoder, as k grows',
    ...along(barriers, 'k', ['greedy', ...searchesWith('guided')], gap),
    y: { label: 'mean gap to the optimum, %', zero: true },
  });
}

function mobilesByN(sensors: Findings): string {
  const contenders = ['gsa/paper', 'pgsa/paper', 'greedy', 'exact', 'pgsa/guided'] as const;
  return lineChart({
    title: 'Mobiles as n grows',
    ...along(sensors, 'sensorCount', contenders, (contender, scenario) => sensors.row(contender, scenario).mean!),
    y: { label: 'mean mobiles', zero: true },
  });
}

function time(findings: Findings, axis: keyof typeof AXES): string {
  return lineChart({
    title: `Time as ${axis === 'k' ? 'k' : 'n'} grows`,
    ...along(findings, axis, TIMED, (contender, scenario) => findings.relativeTime(contender, scenario)),
    y: {
      label: `relative to rsmn-ilp/paper at ${findings.scenarios[0].name}`,
      type: 'log',
      ticks: 5,
      tickFormat: ratio,
    },
  });
}

type Measure = (contender: Contender, scenario: Findings['scenarios'][number]) => number;

function along(
  { scenarios }: Findings,
  axis: keyof typeof AXES,
  contenders: readonly Contender[],
  measure: Measure,
): { series: Series[]; x: { label: string; ticks: number[]; inset: number } } {
  return {
    series: contenders.map((contender) => ({
      contender,
      points: scenarios.map((scenario) => ({ x: scenario[axis], y: measure(contender, scenario) })),
    })),
    x: { label: AXES[axis], ticks: scenarios.map((scenario) => scenario[axis]), inset: 12 },
  };
}
