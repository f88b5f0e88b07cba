import { useQuery } from '@apollo/client/react';
import { FlaskConical } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { Standings } from '@/comparison/standings.tsx';
import { graphql } from '@/generated/gql.ts';
import type { LatestExperimentFragment } from '@/generated/graphql.ts';
import { useCan, useTeam } from '@/session/team.tsx';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { ProgressBar } from '@/ui/progress-bar.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';

graphql(`
  fragment LatestExperiment on Experiment {
    id
    name
    scenarioCount
    repeats
    progress {
      total
      finished
    }
  }
`);

const StandingsQuery = graphql(`
  query Standings($id: ID!) {
    experiment(id: $id) {
      id
      comparison {
        verdict
        solvers {
          ...Standing
        }
      }
    }
  }
`);

function Outcome({ id }: { readonly id: string }): ReactNode {
  const query = useQuery(StandingsQuery, { variables: { id } });
  if (!query.data) return <QueryState query={query} />;
  const { verdict, solvers } = query.data.experiment.comparison;
  return (
    <>
      <p className="border-b px-4 py-3 text-[15px] leading-6 wrap-break-word">{verdict}</p>
      <Standings solvers={solvers} />
    </>
  );
}

function NoExperiment(): ReactNode {
  const canRun = useCan('RUN');
  const start = <LinkButton href={routes.newExperiment(useTeam().id)}>New experiment</LinkButton>;
  return (
    <Card title="Latest experiment" flush>
      <EmptyState icon={FlaskConical} title="No experiments yet" actions={canRun && start}>
        An experiment runs several solvers on your scenarios, and says which won and how surely.
      </EmptyState>
    </Card>
  );
}

export function LatestExperiment({ experiment }: { readonly experiment?: LatestExperimentFragment }): ReactNode {
  if (!experiment) return <NoExperiment />;
  const { id, name, scenarioCount, repeats, progress } = experiment;
  const address = routes.experiment(id);
  return (
    <Card
      flush
      title="Latest experiment"
      description={
        <>
          <Link className="row-link wrap-anywhere" href={address}>
            {name}
          </Link>{' '}
          · {countOf(scenarioCount, 'scenario')}, {countOf(repeats, 'repeat')}
        </>
      }
      actions={
        <LinkButton small href={address}>
          Open the comparison
        </LinkButton>
      }
    >
      {progress.finished === progress.total ? (
        <Outcome id={id} />
      ) : (
        <div className="mx-auto max-w-sm space-y-3 px-4 py-16 text-center">
          <p className="font-semibold tabular-nums">
            {formatNumber(progress.finished)} of {countOf(progress.total, 'run')} finished
          </p>
          <ProgressBar label="Runs finished" value={progress.finished} total={progress.total} />
          <p className="text-muted">The standings will appear here when the last run ends.</p>
        </div>
      )}
    </Card>
  );
}
