import * as Plot from '@observablehq/plot';
import { type ReactNode, useCallback } from 'react';
import { useTab } from '@/address/use-tab.ts';
import type { TraceEntry } from '@/api/documents.ts';
import { Figure } from '@/figure/figure.tsx';
import { optimumKey, OPTIMUM_STROKE } from '@/figure/legend.ts';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import { countOf, formatDuration, formatNumber } from '@/text/numbers.ts';
import { solverColour } from '@/theme/palette.ts';
import { Segmented } from '@/ui/segmented.tsx';
import type { Run } from './run-query.ts';

type Axis = 'evaluations' | 'iteration' | 'ms';

interface Search {
  readonly label: string;
  readonly colour: string;
  readonly dash: string;
  readonly trace: readonly TraceEntry[];
  /** How far it went on after its last improvement. */
  readonly end: Readonly<Partial<Record<Axis, number | null>>>;
}

export function searchOf({ solver, trace, evaluations, iterations, solveMs }: Run): Search {
  const end = { evaluations, iteration: iterations, ms: solveMs };
  return { label: solver, colour: solverColour(solver), dash: 'none', trace: trace as TraceEntry[], end };
}

const AXES = [
  { value: 'evaluations', label: 'Evaluations', format: (count: number) => countOf(count, 'evaluation') },
  { value: 'iteration', label: 'Iterations', format: (count: number) => `iteration ${formatNumber(count)}` },
  { value: 'ms', label: 'Time', format: formatDuration },
] as const;

function stepsOf({ trace, end }: Search, axis: Axis): { at: number; best: number }[] {
  const steps = trace.map((entry) => ({ at: entry[axis] ?? 0, best: entry.best }));
  const last = steps.at(-1);
  return last ? [...steps, { at: Math.max(last.at, end[axis] ?? 0), best: last.best }] : [];
}

interface Props {
  readonly searches: readonly Search[];
  readonly optimum: number | null | undefined;
  readonly live?: boolean;
}

/** The best plan so far, falling towards the proven optimum. */
export function ConvergenceChart({ searches, optimum, live }: Props): ReactNode {
  const offered = AXES.filter(({ value }) => searches.every(({ trace }) => trace.every((step) => step[value] != null)));
  const [chosen, choose] = useTab<Axis>(
    live ? ['ms', 'evaluations', 'iteration'] : AXES.map(({ value }) => value),
    'x',
  );
  const axis = offered.find(({ value }) => value === chosen) ?? offered[0];

  const plot = useCallback(
    (width: number): Plot.PlotOptions => {
      const lines = searches.map((search) => ({ ...search, steps: stepsOf(search, axis.value) }));
      const points = lines.flatMap(({ label, steps }) => steps.map((step) => ({ ...step, label })));
      const counts = [...points.map(({ best }) => best), ...(optimum == null ? [] : [optimum])];
      const last = points.reduce((latest, { at }) => Math.max(latest, at), 0);
      return {
        marginLeft: 48,
        marginBottom: 36,
        x: {
          label: axis.label,
          domain: [0, last || 1],
          ticks: width / 110,
          tickFormat: axis.value === 'ms' ? formatDuration : (at: number) => (at % 1 === 0 ? formatNumber(at) : ''),
        },
        y: { label: 'Mobiles', grid: true, ...wholeTicks(counts, 1) },
        marks: [
          optimum == null ? null : Plot.ruleY([optimum], OPTIMUM_STROKE),
          ...lines.flatMap(({ steps, colour, dash }) => [
            Plot.line(steps, {
              x: 'at',
              y: 'best',
              curve: 'step-after',
              stroke: colour,
              strokeWidth: 2,
              strokeDasharray: dash,
            }),
            Plot.dot(steps.slice(0, -1), { x: 'at', y: 'best', r: 2.5, fill: colour }),
          ]),
          Plot.tip(
            points,
            Plot.pointer({
              x: 'at',
              y: 'best',
              title: ({ label, at, best }: (typeof points)[number]) =>
                `${label}: ${countOf(best, 'mobile')}\n${axis.format(at)}`,
            }),
          ),
        ],
      };
    },
    [searches, optimum, axis],
  );

  return (
    <Figure
      title="Convergence"
      description={
        live ? 'The best plan so far, as the solver reports it.' : 'The best plan at each point of the search.'
      }
      plot={plot}
      legend={optimum == null ? searches : [...searches, optimumKey(optimum)]}
      actions={offered.length > 1 && <Segmented label="Along" value={axis.value} onChange={choose} choices={offered} />}
    />
  );
}
