import type { ReactNode } from 'react';
import type { Finding } from '@/generated/graphql.ts';
import { formatNumber, formatP, NO_VALUE } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import type { ComparedScenario } from './findings.ts';
import type { ChartProps, Series } from './series.ts';

interface PairTest {
  readonly first: string;
  readonly second: string;
  readonly better: string | null;
  readonly finding: Finding;
  readonly adjustedP: number;
}

interface Props<Test> {
  readonly title: string;
  readonly description: string;
  readonly series: readonly Series[];
  readonly tests: readonly Test[];
  /** The size of the effect, as seen from the test's first solver or from its second. */
  readonly effect: (test: Test, fromFirst: boolean) => string;
}

function Outcome({ test, of }: { readonly test: PairTest; readonly of: string }): ReactNode {
  if (test.finding === 'INSUFFICIENT') return <Badge tone="warn">Too few samples</Badge>;
  if (test.better === null) return <Badge>No clear difference</Badge>;
  return test.better === of ? <Badge tone="good">Better</Badge> : <Badge tone="bad">Worse</Badge>;
}

function Matrix<Test extends PairTest>({ title, description, series, tests, effect }: Props<Test>): ReactNode {
  const byPair = new Map(tests.map((test) => [`${test.first}\n${test.second}`, test]));
  const against = series.map((other): Column<Series> => ({
    id: `against ${other.label}`,
    header: <SolverName id={other.solverId} label={other.label} />,
    className: 'max-w-56 whitespace-nowrap',
    cell: ({ label }) => {
      const test = byPair.get(`${label}\n${other.label}`) ?? byPair.get(`${other.label}\n${label}`);
      if (!test) return <span className="text-muted">{NO_VALUE}</span>;
      return (
        <div className="py-1">
          <Outcome test={test} of={label} />
          <p className="mt-0.5 text-xs text-muted tabular-nums">
            {formatP(test.adjustedP)} · {effect(test, test.first === label)}
          </p>
        </div>
      );
    },
  }));
  const name: Column<Series> = {
    id: 'solver',
    header: 'This solver, against',
    className: 'max-w-64',
    cell: ({ solverId, label }) => <SolverName id={solverId} label={label} />,
  };
  return (
    <Card flush {...{ title, description }}>
      <DataTable label={title} columns={[name, ...against]} rows={series} rowId={({ label }) => label} />
    </Card>
  );
}

export function ScenarioMatrix({ findings, series, scenario }: ChartProps & { scenario: ComparedScenario }): ReactNode {
  const tests = findings.scenarioTests.filter(({ versionId }) => versionId === scenario.versionId);
  if (tests.length === 0) return null;
  return (
    <Matrix
      title={`Pairs of solvers on ${scenario.label}`}
      description={`Mann-Whitney, Holm-corrected, at the ${findings.alpha} level. A12 is the chance that the row's run needs fewer mobiles than the column's.`}
      {...{ series, tests }}
      effect={({ a12 }, fromFirst) => `A12 ${formatNumber(fromFirst ? a12 : 1 - a12, 2)}`}
    />
  );
}

/** With a single scenario there is nothing to test across, and its own tests stand in. */
export function OverallMatrix({ findings, series }: ChartProps): ReactNode {
  const { overallTests: tests, scenarios, alpha } = findings;
  if (tests.length === 0) return <ScenarioMatrix {...{ findings, series }} scenario={scenarios[0]} />;
  return (
    <Matrix
      title="Pairs of solvers over all scenarios"
      description={`Wilcoxon signed-rank, Holm-corrected, at the ${alpha} level, with the scenarios that the row won, tied and lost.`}
      {...{ series, tests }}
      effect={({ wins, ties, losses }, fromFirst) =>
        (fromFirst ? [wins, ties, losses] : [losses, ties, wins]).join('–')
      }
    />
  );
}
