import { ChartColumn, Scale, Trophy } from 'lucide-react';
import { parseAsString, useQueryState } from 'nuqs';
import { type ReactNode, useMemo } from 'react';
import { useTab } from '@/address/use-tab.ts';
import { Card } from '@/ui/card.tsx';
import { Select } from '@/ui/field.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { Tabs } from '@/ui/tabs.tsx';
import { BoxPlots } from './charts/box-plots.tsx';
import { ConvergenceBands } from './charts/convergence-bands.tsx';
import { CriticalDifference } from './charts/critical-difference.tsx';
import { Growth } from './charts/growth.tsx';
import { QualityAgainstTime } from './charts/quality-against-time.tsx';
import { PerformanceProfile, TimeToTarget } from './charts/shares.tsx';
import type { Findings } from './findings.ts';
import { ResultsTable } from './results-table.tsx';
import { type ChartProps, seriesOf } from './series.ts';
import { OverallMatrix, ScenarioMatrix } from './significance-matrix.tsx';
import type { Source } from './source.ts';
import { Standings } from './standings.tsx';

const TWO_ACROSS = 'grid gap-5 lg:grid-cols-2';

function Verdict({ findings: { verdict, winner, notes } }: { readonly findings: Findings }): ReactNode {
  const Icon = winner ? Trophy : Scale;
  return (
    <Card>
      <div className="flex gap-3">
        <Icon className="mt-0.5 size-5 shrink-0 text-accent" />
        <div className="min-w-0 space-y-1 wrap-break-word">
          <p className="text-base font-medium">{verdict}</p>
          {notes.map((note) => (
            <p key={note} className="text-[13px] text-muted">
              {note}
            </p>
          ))}
        </div>
      </div>
    </Card>
  );
}

function OneScenario({ source, ...chart }: ChartProps & { readonly source: Source }): ReactNode {
  const { scenarios, runCount } = chart.findings;
  const [chosen, choose] = useQueryState('on', parseAsString);
  const scenario = scenarios.find(({ versionId }) => versionId === chosen) ?? scenarios[0];
  return (
    <>
      <Select
        label="Scenario"
        hideLabel
        className="max-w-sm"
        value={scenario.versionId}
        onChange={({ target }) => void choose(target.value)}
      >
        {scenarios.map(({ versionId, label }) => (
          <option key={versionId} value={versionId}>
            {label}
          </option>
        ))}
      </Select>
      <div className={TWO_ACROSS}>
        <BoxPlots {...chart} scenario={scenario} />
        <ConvergenceBands key={runCount} {...{ source, scenario }} series={chart.series} />
      </div>
      <ScenarioMatrix {...chart} scenario={scenario} />
    </>
  );
}

export function ComparisonView({
  findings,
  source,
}: {
  readonly findings: Findings;
  readonly source: Source;
}): ReactNode {
  const [tab, setTab] = useTab(['results', 'scenario', 'time', 'significance']);
  const chart = useMemo(() => ({ findings, series: seriesOf(findings) }), [findings]);
  if (findings.runCount === 0) {
    return (
      <Card>
        <EmptyState icon={ChartColumn} title="Nothing to compare yet">
          A comparison is of runs that have ended, and none of these has.
        </EmptyState>
      </Card>
    );
  }
  const results = (
    <>
      <div className={TWO_ACROSS}>
        <Card flush title="Standings" description="Means over the scenarios, each of which weighs the same.">
          <Standings solvers={findings.solvers} />
        </Card>
        <QualityAgainstTime {...chart} />
      </div>
      <ResultsTable {...chart} />
    </>
  );
  const time = (
    <div className={TWO_ACROSS}>
      <TimeToTarget {...chart} />
      <PerformanceProfile {...chart} />
      <Growth {...chart} axis="SENSOR_COUNT" />
      <Growth {...chart} axis="K" />
    </div>
  );
  const significance = (
    <>
      <CriticalDifference {...chart} />
      <OverallMatrix {...chart} />
    </>
  );
  return (
    <>
      <Verdict findings={findings} />
      <Tabs
        label="Views of the comparison"
        value={tab}
        onChange={setTab}
        tabs={[
          { name: 'results', label: 'Results', content: results },
          { name: 'scenario', label: 'By scenario', content: <OneScenario {...chart} source={source} /> },
          { name: 'time', label: 'Time and growth', content: time },
          { name: 'significance', label: 'Significance', content: significance },
        ]}
      />
    </>
  );
}
