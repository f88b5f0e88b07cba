'use client';

import { useQuery } from '@apollo/client/react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { routes } from '@/address/routes.ts';
import type { ResultDocument } from '@/api/documents.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import { useResultDocument } from '@/scenarios/use-documents.ts';
import { VersionBelt } from '@/scenarios/version-belt.tsx';
import { InTeam } from '@/session/team.tsx';
import { countOf, formatDuration, formatMetres, formatNumber } from '@/text/numbers.ts';
import { Stats } from '@/ui/facts.tsx';
import { Page } from '@/ui/page.tsx';
import { RunStateBadge } from '@/ui/run-state-badge.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { QueryState } from '@/ui/states.tsx';
import { ConvergenceChart, searchOf } from './convergence-chart.tsx';
import { distinguishingParams } from './params.ts';
import { sharedSensors } from './plan-rows.ts';
import { planIdOf, type Run } from './run-query.ts';
import { verdictOf } from './verdict.ts';

const PlansQuery = graphql(`
  query TwoPlans($left: ID!, $right: ID!) {
    left: run(id: $left) {
      ...RunDetails
    }
    right: run(id: $right) {
      ...RunDetails
    }
  }
`);

function labelOf(run: Run, other: Run): string {
  if (run.solver !== other.solver) return run.solver;
  return `${run.solver} (${distinguishingParams(run.params as object, [other.params as object]) || `seed ${run.seed}`})`;
}

interface SideProps {
  readonly run: Run;
  readonly label: string;
  readonly result: ResultDocument | undefined;
  readonly addressKey: string;
}

function Side({ run, label, result, addressKey }: SideProps): ReactNode {
  const { scenario, scenarioVersion: version } = run;
  return (
    <section className="min-w-0 space-y-3">
      <h2 className="flex flex-wrap items-baseline gap-x-2">
        <Link className="row-link max-w-full text-base" href={routes.run(run.id)}>
          <SolverName id={run.solver} label={label} />
        </Link>
        <span className="wrap-anywhere text-muted">
          on {scenario.name}, version {version.number}
        </span>
      </h2>
      <Stats
        items={[
          { label: 'Mobiles', value: formatNumber(run.mobileCount) },
          { label: 'Travel', value: formatMetres(result?.relocation?.totalDistance) },
          { label: 'Time', value: formatDuration(run.solveMs) },
        ]}
      />
      <VersionBelt
        name={`${scenario.name} by ${label}`}
        versionId={version.id}
        runId={planIdOf(run)}
        addressKey={addressKey}
        maxHeight={400}
        caption={planIdOf(run) ? verdictOf(run).words : <RunStateBadge state={run.state} />}
      />
    </section>
  );
}

function Plans({ left, right }: Readonly<Record<'left' | 'right', Run>>): ReactNode {
  const [first, second] = [useResultDocument(planIdOf(left)).document, useResultDocument(planIdOf(right)).document];
  const alike = left.scenarioVersion.id === right.scenarioVersion.id;
  const searches = useMemo(
    () =>
      [
        { ...searchOf(left), label: labelOf(left, right) },
        { ...searchOf(right), label: labelOf(right, left), dash: left.solver === right.solver ? '6 3' : 'none' },
      ].filter(({ trace }) => trace.length > 0),
    [left, right],
  );
  const shared = alike && first && second && `They have ${countOf(sharedSensors(first, second), 'sensor')} in common.`;
  return (
    <Page
      title="Two plans"
      trail={[{ label: 'Runs', href: routes.runs(left.team.id) }]}
      description={
        alike ? <>The belts pan and zoom together. {shared}</> : 'These runs solved different scenarios or versions.'
      }
      actions={<ShowQuery query={PlansQuery} variables={{ left: left.id, right: right.id }} />}
    >
      <div className="grid gap-5 lg:grid-cols-2">
        <Side run={left} label={labelOf(left, right)} result={first} addressKey="view" />
        <Side run={right} label={labelOf(right, left)} result={second} addressKey={alike ? 'view' : 'rightView'} />
      </div>
      {alike && searches.length > 0 && <ConvergenceChart searches={searches} optimum={left.lowerBound} />}
    </Page>
  );
}

export function PlansPage(): ReactNode {
  const address = useSearchParams();
  const variables = { left: address.get('left') ?? '', right: address.get('right') ?? '' };
  const query = useQuery(PlansQuery, { variables });
  if (!query.data) return <QueryState query={query} shape="page" />;
  const { left, right } = query.data;
  return (
    <InTeam id={left.team.id}>
      <Plans {...{ left, right }} />
    </InTeam>
  );
}
