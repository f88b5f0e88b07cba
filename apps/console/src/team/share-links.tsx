import { useMutation, useQuery } from '@apollo/client/react';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ShareLinksQuery as ShareLinksData } from '@/generated/graphql.ts';
import { useTeam } from '@/session/team.tsx';
import { countOf, NO_VALUE } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { CopyButton } from '@/ui/copy.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import { Revoke } from './revoke.tsx';

const ShareLinksQuery = graphql(`
  query ShareLinks($team: ID!) {
    team(id: $team) {
      id
      shareLinks(first: 500) {
        nodes {
          id
          title
          url
          scenarioId
          experimentId
          runCount
          createdAt
          createdBy {
            id
            name
          }
        }
      }
    }
  }
`);

const RevokeShareLink = graphql(`
  mutation RevokeShareLink($id: ID!) {
    revokeShareLink(id: $id)
  }
`);

type ShareLink = ShareLinksData['team']['shareLinks']['nodes'][number];

function opens({ scenarioId, experimentId, runCount }: ShareLink): string {
  if (scenarioId) return 'A scenario';
  return experimentId ? "An experiment's comparison" : `A comparison of ${countOf(runCount, 'run')}`;
}

export function ShareLinks(): ReactNode {
  const query = useQuery(ShareLinksQuery, { variables: { team: useTeam().id } });
  const [revoke] = useMutation(RevokeShareLink, { refetchQueries: [ShareLinksQuery], awaitRefetchQueries: true });
  const columns: Column<ShareLink>[] = [
    {
      id: 'title',
      header: 'Heading',
      className: 'min-w-28 wrap-anywhere',
      cell: ({ title, url }) => (
        <a className="row-link" href={url} target="_blank">
          {title}
        </a>
      ),
    },
    { id: 'opens', header: 'Opens', cell: opens },
    {
      id: 'author',
      header: 'Made by',
      cell: ({ createdBy }) => createdBy?.name ?? NO_VALUE,
      className: 'max-sm:hidden',
    },
    { id: 'made', header: 'Made', cell: ({ createdAt }) => <Time value={createdAt} />, className: 'max-sm:hidden' },
    {
      id: 'actions',
      header: 'Actions',
      hideHeader: true,
      cell: ({ id, title, url }) => (
        <div className="flex justify-end gap-1">
          <CopyButton text={url} label={`Copy the link to ${title}`} />
          <Revoke noun="link" name={title} onConfirm={() => revoke({ variables: { id } })}>
            It will stop working for everyone who has it.
          </Revoke>
        </div>
      ),
    },
  ];
  const empty = (
    <EmptyState icon={Link2} title="Nothing is shared">
      Choose Share on a scenario or a comparison to show it to someone outside the team.
    </EmptyState>
  );
  return (
    <Card flush title="Read-only links" description="Each opens one thing to anyone who has it, with no account.">
      {query.data ? (
        <DataTable
          label="Read-only links"
          rows={query.data.team.shareLinks.nodes}
          rowId={({ id }) => id}
          {...{ columns, empty }}
        />
      ) : (
        <QueryState query={query} />
      )}
    </Card>
  );
}
