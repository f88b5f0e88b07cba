'use client';

import { useQuery, useSubscription } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import { NewScenarioButtons, NoScenarios } from '@/scenarios/no-scenarios.tsx';
import { ScenarioCard } from '@/scenarios/scenario-card.tsx';
import { useTeam } from '@/session/team.tsx';
import { countOf } from '@/text/numbers.ts';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Page } from '@/ui/page.tsx';
import { QueryState } from '@/ui/states.tsx';
import { FirstSteps } from './first-steps.tsx';
import { LatestExperiment } from './latest-experiment.tsx';
import { RecentRuns } from './recent-runs.tsx';

graphql(`
  fragment Home on Team {
    id
    scenarios(first: 4, sort: UPDATED_AT, direction: DESC) {
      totalCount
      nodes {
        ...ScenarioCard
      }
    }
    experiments(first: 1) {
      totalCount
      nodes {
        ...LatestExperiment
      }
    }
    runs(first: 5) {
      totalCount
      nodes {
        ...HomeRun
      }
    }
  }
`);

const HomeQuery = graphql(`
  query Home($team: ID!) {
    team(id: $team) {
      ...Home
    }
  }
`);

const HomeChanged = graphql(`
  subscription HomeChanged($team: ID!) {
    teamActivity(id: $team) {
      ...Home
    }
  }
`);

export function HomePage(): ReactNode {
  const team = useTeam();
  const variables = { team: team.id };
  const query = useQuery(HomeQuery, { variables });
  useSubscription(HomeChanged, { variables, ignoreResults: true });
  if (!query.data) return <QueryState query={query} shape="page" />;

  const { scenarios, experiments, runs } = query.data.team;
  if (scenarios.totalCount === 0 && runs.totalCount === 0) {
    return (
      <Page title={team.name}>
        <Card flush>
          <NoScenarios archived={false} />
        </Card>
      </Page>
    );
  }
  const example = scenarios.nodes.every(({ tags }) => tags.includes('example')) && scenarios.nodes.at(0);
  return (
    <Page
      title={team.name}
      description={[
        countOf(scenarios.totalCount, 'scenario'),
        countOf(experiments.totalCount, 'experiment'),
        countOf(runs.totalCount, 'run'),
      ].join(' · ')}
      actions={
        <>
          <ShowQuery query={HomeQuery} variables={variables} />
          <NewScenarioButtons />
        </>
      }
    >
      {example && <FirstSteps exampleId={example.id} />}
      <div className="grid gap-5 lg:grid-cols-[2fr_1fr]">
        <LatestExperiment experiment={experiments.nodes.at(0)} />
        <RecentRuns runs={runs.nodes} />
      </div>
      <section>
        <div className="mb-2 flex items-center justify-between">
          <h2 className="font-semibold">Recent scenarios</h2>
          <LinkButton small href={routes.scenarios(team.id)}>
            All scenarios
          </LinkButton>
        </div>
        <div className="grid gap-5 sm:grid-cols-2 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-[repeat(3,minmax(0,1fr))]">
          {scenarios.nodes.map((scenario) => (
            <ScenarioCard key={scenario.id} scenario={scenario} />
          ))}
        </div>
      </section>
    </Page>
  );
}
