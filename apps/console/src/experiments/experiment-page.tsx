'use client';

import { useMutation, useQuery, useSubscription } from '@apollo/client/react';
import { Ban } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { routes } from '@/address/routes.ts';
import { ComparisonActions, TeamComparison } from '@/comparison/team-comparison.tsx';
import { graphql } from '@/generated/gql.ts';
import type { ExperimentFragment as Experiment } from '@/generated/graphql.ts';
import { SolversQuery } from '@/run/solvers.ts';
import { StateCounts } from '@/runs/progress.tsx';
import { InTeam, useCan } from '@/session/team.tsx';
import { ShareButton } from '@/share/share-button.tsx';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { Button, LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Confirm } from '@/ui/confirm.tsx';
import { Notice } from '@/ui/notice.tsx';
import { Page } from '@/ui/page.tsx';
import { ProgressBar } from '@/ui/progress-bar.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Tags } from '@/ui/tags.tsx';
import { Time } from '@/ui/time.tsx';
import { EditDetails } from './edit-details.tsx';

graphql(`
  fragment Experiment on Experiment {
    id
    name
    notes
    tags
    scenarioCount
    repeats
    seed
    createdAt
    createdBy {
      id
      name
    }
    team {
      id
    }
    solvers {
      solver
    }
    progress {
      ...Progress
    }
  }
`);

const ExperimentQuery = graphql(`
  query ExperimentPage($id: ID!) {
    experiment(id: $id) {
      ...Experiment
    }
  }
`);

const ExperimentChanged = graphql(`
  subscription ExperimentChanged($id: ID!) {
    experimentChanged(id: $id) {
      id
      progress {
        ...Progress
      }
    }
  }
`);

const CancelExperiment = graphql(`
  mutation CancelExperiment($id: ID!) {
    cancelExperiment(id: $id) {
      id
      progress {
        ...Progress
      }
    }
  }
`);

const isUnderWay = ({ progress }: Experiment): boolean => progress.finished < progress.total;

function UnderWay({ experiment, onPeek }: { readonly experiment: Experiment; readonly onPeek: () => void }): ReactNode {
  const { id, progress, solvers } = experiment;
  const [cancel] = useMutation(CancelExperiment, { variables: { id } });
  const canRun = useCan('RUN');
  const unserved = useQuery(SolversQuery).data?.solvers.find(
    (offered) => offered.workers === 0 && solvers.some(({ solver }) => solver === offered.id),
  );
  return (
    <Card
      title={`${formatNumber(progress.finished)} of ${countOf(progress.total, 'run')} finished`}
      description="The comparison appears here when the last run ends. You can leave this page meanwhile."
      actions={
        <>
          <Button disabled={progress.finished === 0} onClick={onPeek}>
            Compare those so far
          </Button>
          {canRun && (
            <Confirm
              trigger={<Button icon={Ban}>Cancel the rest</Button>}
              title="Cancel the runs that have not ended?"
              description="Those that have ended stay, and are compared."
              action="Cancel the runs"
              onConfirm={cancel}
            />
          )}
        </>
      }
    >
      <div className="space-y-3">
        <ProgressBar label="Runs finished" value={progress.finished} total={progress.total} />
        <StateCounts progress={progress} />
        {unserved && <Notice tone="warn">No worker has the solver {unserved.id} now, so its runs are waiting.</Notice>}
      </div>
    </Card>
  );
}

function ExperimentView({ experiment }: { readonly experiment: Experiment }): ReactNode {
  const { id, name, notes, tags, team, scenarioCount, solvers, repeats, seed, progress } = experiment;
  const source = { team: team.id, filter: { experimentId: id } };
  const [peekedAt, setPeekedAt] = useState<number>();
  const comparedAt = isUnderWay(experiment) ? peekedAt : progress.total;
  const design = [countOf(scenarioCount, 'scenario'), countOf(solvers.length, 'setting'), countOf(repeats, 'repeat')];
  return (
    <Page
      title={name}
      trail={[{ label: 'Experiments', href: routes.experiments(team.id) }]}
      badges={<Tags tags={tags} />}
      description={
        <>
          <p>
            {design.join(' × ')}, from seed {seed}. Started <Time value={experiment.createdAt} />
            {experiment.createdBy && ` by ${experiment.createdBy.name}`}.
          </p>
          <p className="max-w-3xl wrap-break-word whitespace-pre-line">{notes}</p>
        </>
      }
      actions={
        <>
          <EditDetails experiment={experiment} />
          {comparedAt !== undefined && <ComparisonActions title={name} source={source} />}
          <ShareButton subject={{ experimentId: id }} />
          <LinkButton href={routes.runs(team.id, { experiment: id })}>See its runs</LinkButton>
        </>
      }
    >
      {isUnderWay(experiment) && <UnderWay experiment={experiment} onPeek={() => setPeekedAt(progress.finished)} />}
      {comparedAt !== undefined && <TeamComparison key={comparedAt} source={source} />}
    </Page>
  );
}

export function ExperimentPage(): ReactNode {
  const variables = { id: useSearchParams().get('id') ?? '' };
  const query = useQuery(ExperimentQuery, { variables });
  const experiment = query.data?.experiment;
  useSubscription(ExperimentChanged, { variables, skip: !experiment || !isUnderWay(experiment), ignoreResults: true });
  if (!experiment) return <QueryState query={query} shape="page" />;
  return (
    <InTeam key={experiment.id} id={experiment.team.id}>
      <ExperimentView experiment={experiment} />
    </InTeam>
  );
}
