import { useQuery } from '@apollo/client/react';
import clsx from 'clsx';
import Link from 'next/link';
import { useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { graphql } from '@/generated/gql.ts';
import { countOf } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { cursorsParser } from '@/ui/cursor-pager.tsx';
import { Pager } from '@/ui/pager.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import type { Scenario } from './scenario-query.ts';

const VersionsQuery = graphql(`
  query ScenarioVersions($id: ID!, $after: String) {
    scenario(id: $id) {
      id
      versions(first: 6, after: $after) {
        nodes {
          id
          number
          message
          k
          sensorCount
          optimum
          createdAt
          createdBy {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function Versions({ scenario }: { readonly scenario: Scenario }): ReactNode {
  const { id, latestVersion, version: shown } = scenario;
  const [after, setAfter] = useQueryState('versionsAfter', cursorsParser);
  const query = useQuery(VersionsQuery, { variables: { id, after: after.at(-1) } });
  const versions = query.data?.scenario.versions;
  return (
    <Card flush title="Versions">
      {!versions && <QueryState query={query} />}
      <ol className="divide-y">
        {versions?.nodes.map(({ number, message, k, sensorCount, optimum, createdAt, createdBy }) => (
          <li
            key={number}
            className={clsx(
              'relative px-4 py-2 text-[13px]',
              number === shown.number ? 'shadow-[inset_3px_0_var(--accent)]' : 'hover:bg-page',
            )}
          >
            <div className="flex items-baseline gap-2">
              <Link
                href={routes.scenario(id, { version: number === latestVersion ? undefined : String(number) })}
                aria-current={number === shown.number ? 'page' : undefined}
                className="row-link shrink-0 after:absolute after:inset-0"
              >
                Version {number}
              </Link>
              <span className="min-w-0 wrap-break-word">{message}</span>
            </div>
            <p className="flex flex-wrap justify-between gap-x-4 text-xs text-muted">
              <span>
                {countOf(sensorCount, 'sensor')} · k = {k}
                {optimum !== null && ` · needs ${countOf(optimum, 'mobile')}`}
              </span>
              <span>
                {createdBy && `${createdBy.name}, `}
                <Time value={createdAt} />
              </span>
            </p>
          </li>
        ))}
      </ol>
      {versions && latestVersion > versions.nodes.length && (
        <Pager
          summary={countOf(latestVersion, 'version')}
          onPrevious={after.length > 0 ? () => void setAfter(after.slice(0, -1)) : undefined}
          onNext={
            versions.pageInfo.hasNextPage ? () => void setAfter([...after, versions.pageInfo.endCursor!]) : undefined
          }
        />
      )}
    </Card>
  );
}
