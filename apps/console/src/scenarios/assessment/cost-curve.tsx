import * as Plot from '@observablehq/plot';
import { type ReactNode, useCallback } from 'react';
import { Figure } from '@/figure/figure.tsx';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import { countOf, formatNumber } from '@/text/numbers.ts';

interface Props {
  /** The fewest mobiles for k = 1, 2, … */
  readonly costs: readonly number[];
  readonly k: number;
  readonly fleetSize: number | undefined;
  readonly actions?: ReactNode;
}

const [OWN, OTHER] = ['var(--accent)', 'var(--line-strong)'];
const LABEL_PIXELS = 36;

export function CostCurve({ costs, k, fleetSize, actions }: Props): ReactNode {
  // A fleet far above the curve would flatten it.
  const fleet = fleetSize !== undefined && fleetSize <= 2 * (costs.at(-1) ?? 0) ? fleetSize : undefined;
  const plot = useCallback(
    (width: number): Plot.PlotOptions => {
      const bars = costs.map((cost, index) => ({ k: index + 1, cost, price: cost - (costs[index - 1] ?? 0) }));
      type Bar = (typeof bars)[number];
      const every = Math.ceil((bars.length * LABEL_PIXELS) / (width - 60));
      const labelled = bars.filter((bar) => (bar.k - k) % every === 0);
      const title = (bar: Bar): string =>
        `${countOf(bar.k, 'barrier')}: ${countOf(bar.cost, 'mobile')}\nThe last one adds ${formatNumber(bar.price)}`;
      return {
        marginLeft: 48,
        marginTop: 28,
        marginBottom: 36,
        x: { label: 'Barriers, k', type: 'band', padding: 0.3, round: false, ticks: labelled.map((bar) => bar.k) },
        y: { label: 'Mobiles', grid: true, ...wholeTicks([0, ...costs, fleet ?? 0]) },
        marks: [
          Plot.barY(bars, { x: 'k', y: 'cost', fill: (bar: Bar) => (bar.k === k ? OWN : OTHER), ry2: 2 }),
          Plot.ruleY([0], { stroke: OTHER }),
          fleet === undefined ? null : Plot.ruleY([fleet], { stroke: 'var(--ink)', strokeDasharray: '4 4' }),
          Plot.text(labelled, {
            x: 'k',
            y: 'cost',
            text: 'cost',
            dy: -8,
            fill: 'var(--ink)',
            stroke: 'var(--surface)',
          }),
          Plot.tip(bars, Plot.pointerX({ x: 'k', y: 'cost', title })),
        ],
      };
    },
    [costs, k, fleet],
  );
  return (
    <Figure
      title="Cost curve"
      description="The fewest mobiles for each number of barriers, proven."
      {...{ plot, actions }}
      legend={[
        { label: `This scenario: k = ${k}`, colour: OWN },
        ...(fleet === undefined
          ? []
          : [{ label: `The fleet: ${formatNumber(fleet)}`, colour: 'var(--ink)', dash: '4 4' }]),
      ]}
    />
  );
}
