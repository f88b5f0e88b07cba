import { Play } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { graphql } from '@/generated/gql.ts';
import type { HomeRunFragment } from '@/generated/graphql.ts';
import { verdictOf } from '@/run/verdict.ts';
import { useTeam } from '@/session/team.tsx';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { RunStateBadge } from '@/ui/run-state-badge.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';

graphql(`
  fragment HomeRun on Run {
    id
    state
    solver
    mobileCount
    lowerBound
    createdAt
    scenario {
      id
      name
    }
  }
`);

function RecentRun({ run }: { readonly run: HomeRunFragment }): ReactNode {
  return (
    <Link href={routes.run(run.id)} className="block px-4 py-2 text-[13px] -outline-offset-2 hover:bg-page">
      <div className="flex items-baseline gap-1">
        <SolverName id={run.solver} />
        <span className="flex-1 truncate">on {run.scenario.name}</span>
        <span className="pl-2 text-xs text-muted">
          <Time value={run.createdAt} />
        </span>
      </div>
      <div className="h-5 truncate pl-4 leading-5 text-muted">
        {run.state === 'SUCCEEDED' ? verdictOf(run).words : <RunStateBadge state={run.state} />}
      </div>
    </Link>
  );
}

export function RecentRuns({ runs }: { readonly runs: readonly HomeRunFragment[] }): ReactNode {
  const all = (
    <LinkButton small href={routes.runs(useTeam().id)}>
      All runs
    </LinkButton>
  );
  return (
    <Card flush title="Recent runs" actions={runs.length > 0 && all}>
      {runs.length === 0 ? (
        <EmptyState icon={Play} title="No runs yet">
          A run starts from a scenario's page, and finds its plan.
        </EmptyState>
      ) : (
        <ul className="divide-y">
          {runs.map((run) => (
            <li key={run.id}>
              <RecentRun run={run} />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
