import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { AssessmentFragment, VersionFactsFragment } from '@/generated/graphql.ts';
import { countOf, formatBrief, formatMetres, formatNumber, NO_VALUE } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { Facts, Stats } from '@/ui/facts.tsx';
import { CostCurve } from './cost-curve.tsx';
import { EnergyTradeOff } from './energy-trade-off.tsx';
import { fleetFigure, neededFigure, standingFigure } from './figures.ts';

graphql(`
  fragment Assessment on Assessment {
    k
    standingBarriers
    mobileCount
    costCurve
    fleet {
      mobiles
      reachableK
      lacking
    }
    energy {
      highestFreeMinEnergy
      sampled
      steps {
        minEnergy
        usableSensors
        mobileCount
      }
    }
  }
`);

graphql(`
  fragment VersionFacts on ScenarioVersion {
    id
    number
    length
    width
    k
    sensorCount
    usableSensorCount
    meanRadius
    mobileCount
    mobileRadius
    minEnergy
    allowDirect
    frame
  }
`);

interface Props {
  readonly version: VersionFactsFragment;
  /** Absent while it is being worked out. */
  readonly assessment: AssessmentFragment | undefined;
}

export function Headline({ version, assessment }: Props): ReactNode {
  const { k, sensorCount, usableSensorCount } = version;
  const weak = sensorCount - usableSensorCount;
  const unknown = { value: NO_VALUE, note: '\u00a0' };
  return (
    <Stats
      items={[
        {
          label: 'Wanted',
          value: countOf(k, 'barrier'),
          note: `From ${countOf(usableSensorCount, 'sensor')}${weak > 0 ? `; ${formatNumber(weak)} too weak` : ''}`,
        },
        { label: 'Standing today', ...(assessment ? standingFigure(assessment) : unknown) },
        { label: 'Needed', ...(assessment ? neededFigure(assessment) : unknown) },
        { label: 'Fleet reach', ...(assessment ? fleetFigure(assessment) : unknown) },
      ]}
    />
  );
}

export function SettingsCard({ version }: Pick<Props, 'version'>): ReactNode {
  const { length, width, sensorCount, meanRadius, mobileCount, mobileRadius, minEnergy, allowDirect } = version;
  const frame = version.frame as Record<'from' | 'to', Record<string, number>> | null;
  const ends =
    frame &&
    [frame.from, frame.to].map(({ lat, lon, x, y }) => (lat === undefined ? `${x}, ${y}` : `${lat}°, ${lon}°`));
  return (
    <Card title="Settings">
      <Facts
        items={[
          { label: 'Belt', value: `${formatMetres(length)} long, ${formatMetres(width)} wide` },
          ...(ends ? [{ label: 'Centre line', value: `From ${ends[0]} to ${ends[1]}` }] : []),
          {
            label: 'Sensors',
            value:
              meanRadius === null ? 'None' : `${formatNumber(sensorCount)}, of mean radius ${formatMetres(meanRadius)}`,
          },
          { label: 'Fleet', value: mobileCount === 0 ? 'Not given' : countOf(mobileCount, 'mobile') },
          { label: 'Mobile radius', value: formatMetres(mobileRadius) },
          { label: 'Least usable energy', value: minEnergy === null ? 'Any' : formatBrief(minEnergy) },
          { label: 'Barriers of mobiles alone', value: allowDirect ? 'Allowed' : 'Not allowed' },
        ]}
      />
    </Card>
  );
}

interface ChartsProps {
  readonly version: VersionFactsFragment;
  readonly assessment: AssessmentFragment;
  readonly actions?: ReactNode;
}

/** One or two cards, for the caller's grid. */
export function AssessmentCharts({ version, assessment, actions }: ChartsProps): ReactNode {
  const { costCurve, k, fleet, energy } = assessment;
  return (
    <>
      {costCurve.length > 0 && <CostCurve costs={costCurve} k={k} fleetSize={fleet?.mobiles} actions={actions} />}
      {energy && <EnergyTradeOff energy={energy} minEnergy={version.minEnergy ?? 0} />}
    </>
  );
}
