import * as Plot from '@observablehq/plot';
import { type ReactNode, useCallback } from 'react';
import { Figure } from '@/figure/figure.tsx';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import type { AssessmentFragment } from '@/generated/graphql.ts';
import { countOf, formatBrief } from '@/text/numbers.ts';

type Energy = NonNullable<AssessmentFragment['energy']>;
type Step = Energy['steps'][number];

interface Props {
  readonly energy: Energy;
  /** The scenario's own threshold. */
  readonly minEnergy: number;
}

function describeStep({ minEnergy, mobileCount, usableSensors }: Step): string {
  return `Energy ${formatBrief(minEnergy)} or more\n${countOf(usableSensors, 'sensor')}, ${countOf(mobileCount ?? 0, 'mobile')}`;
}

export function EnergyTradeOff({ energy, minEnergy }: Props): ReactNode {
  const plot = useCallback(
    (width: number): Plot.PlotOptions => {
      const steps = energy.steps.filter(({ mobileCount }) => mobileCount !== null);
      const line = [{ ...steps[0], minEnergy }, ...steps];
      const position = { x: 'minEnergy', y: 'mobileCount' };
      return {
        marginLeft: 48,
        marginTop: 28,
        marginBottom: 36,
        x: { label: 'Least usable energy', ticks: width / 80, insetRight: 6 },
        y: {
          label: 'Mobiles',
          grid: true,
          ...wholeTicks(
            steps.map((step) => step.mobileCount!),
            1,
          ),
        },
        marks: [
          Plot.rectX([[minEnergy, energy.highestFreeMinEnergy]], {
            x1: '0',
            x2: '1',
            fill: 'var(--good)',
            fillOpacity: 0.12,
          }),
          Plot.line(line, { ...position, curve: 'step-before', stroke: 'var(--accent)', strokeWidth: 2 }),
          Plot.dot(steps, { ...position, r: 2.5, fill: 'var(--accent)' }),
          Plot.tip(steps, Plot.pointerX({ ...position, title: describeStep })),
        ],
      };
    },
    [energy, minEnergy],
  );
  const lastFeasible = energy.steps.findLast(({ mobileCount }) => mobileCount !== null);
  const runsOut = lastFeasible && lastFeasible !== energy.steps.at(-1);
  return (
    <Figure
      title="Energy trade-off"
      description={[
        `Using only sensors with energy ${energy.highestFreeMinEnergy} or more costs no extra mobile.`,
        runsOut && 'Past the last step shown, too few sensors remain.',
        energy.sampled && 'Higher thresholds are sampled; each dot is exact.',
      ]
        .filter(Boolean)
        .join(' ')}
      plot={plot}
      legend={[
        { label: 'Fewest mobiles', colour: 'var(--accent)', dash: 'none' },
        { label: 'No extra mobile', colour: 'var(--good)' },
      ]}
    />
  );
}
