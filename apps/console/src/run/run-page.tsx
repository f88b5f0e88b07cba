'use client';

import { skipToken, useQuery, useSubscription } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useMemo, useRef } from 'react';
import { routes } from '@/address/routes.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { useView } from '@/belt/use-view.ts';
import { graphql } from '@/generated/gql.ts';
import { useResultDocument, useScenarioDocument } from '@/scenarios/use-documents.ts';
import { VersionBelt } from '@/scenarios/version-belt.tsx';
import { InTeam } from '@/session/team.tsx';
import { Badge } from '@/ui/badge.tsx';
import { Page } from '@/ui/page.tsx';
import { RunStateBadge } from '@/ui/run-state-badge.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Tags } from '@/ui/tags.tsx';
import { ConvergenceChart, searchOf } from './convergence-chart.tsx';
import { NotesCard } from './notes-card.tsx';
import { Outcome } from './outcome.tsx';
import type { TargetRow } from './plan-rows.ts';
import { BarriersCard, MovesCard } from './plan-tables.tsx';
import { Provenance } from './provenance.tsx';
import { RunActions } from './run-actions.tsx';
import { isUnderWay, planIdOf, type Run, RunChanged, RunQuery } from './run-query.ts';

// A run learns its bound only when it ends, and its chart wants the line from the start.
const OptimumQuery = graphql(`
  query VersionOptimum($id: ID!, $k: Int!) {
    scenarioVersion(id: $id) {
      id
      assessment(upTo: $k) {
        mobileCount
      }
    }
  }
`);

function Convergence({ run }: { readonly run: Run }): ReactNode {
  const { id, k } = run.scenarioVersion;
  const live = isUnderWay(run);
  const { data } = useQuery(OptimumQuery, live ? { variables: { id, k }, fetchPolicy: 'cache-first' } : skipToken);
  const searches = useMemo(() => [searchOf(run)], [run]);
  const optimum = run.lowerBound ?? data?.scenarioVersion.assessment.mobileCount;
  return <ConvergenceChart {...{ searches, optimum, live }} />;
}

function RunView({ run }: { readonly run: Run }): ReactNode {
  const { id, solver, scenario, scenarioVersion: version } = run;
  const planId = planIdOf(run);
  const result = useResultDocument(planId).document;
  const document = useScenarioDocument(version.id).document;
  const belt = useRef<HTMLDivElement>(null);
  const [, setView] = useView('view');

  function locate({ to, distance = 0 }: TargetRow): void {
    setView({ ...to, span: Math.max(20 * document!.mobileRadius, 3 * distance) });
    belt.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Page
      title={`${solver} on ${scenario.name}`}
      trail={[
        { label: 'Runs', href: routes.runs(run.team.id) },
        { label: scenario.name, href: routes.scenario(scenario.id, { version: String(version.number) }) },
      ]}
      badges={
        <>
          <RunStateBadge state={run.state} />
          {run.selfReported && <Badge tone="warn">Solved elsewhere</Badge>}
          <Tags tags={run.tags} />
        </>
      }
      actions={
        <>
          <ShowQuery query={RunQuery} variables={{ id }} />
          <RunActions run={run} />
        </>
      }
    >
      <Outcome run={run} result={result} />
      <div ref={belt}>
        <VersionBelt name={scenario.name} versionId={version.id} runId={planId} />
      </div>
      {searchOf(run).trace.length > 0 && <Convergence run={run} />}
      <div className="grid items-start gap-5 lg:grid-cols-[2fr_3fr] lg:*:last:odd:col-span-2">
        {result && document && result.barriers.length > 0 && (
          <>
            <BarriersCard result={result} />
            <MovesCard scenario={document} result={result} onLocate={locate} />
          </>
        )}
      </div>
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Provenance run={run} />
        <NotesCard run={run} />
      </div>
    </Page>
  );
}

export function RunPage(): ReactNode {
  const variables = { id: useSearchParams().get('id') ?? '' };
  const query = useQuery(RunQuery, { variables });
  const run = query.data?.run;
  useSubscription(RunChanged, { variables, skip: !run || !isUnderWay(run), ignoreResults: true });
  if (!run) return <QueryState query={query} shape="page" />;
  return (
    <InTeam key={run.id} id={run.team.id}>
      <RunView run={run} />
    </InTeam>
  );
}
