import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { graphql } from '@/generated/gql.ts';
import type { ScenarioCardFragment } from '@/generated/graphql.ts';
import { countOf, formatMetres } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { Tags } from '@/ui/tags.tsx';
import { Time } from '@/ui/time.tsx';
import { Thumbnail } from './thumbnail.tsx';

graphql(`
  fragment ScenarioCard on Scenario {
    id
    name
    tags
    updatedAt
    runCount
    version {
      id
      length
      width
      k
      sensorCount
      meanRadius
      optimum
      thumbnail
    }
  }
`);

const TAGS_SHOWN = 3;

export function ScenarioCard({ scenario }: { readonly scenario: ScenarioCardFragment }): ReactNode {
  const { id, name, tags, updatedAt, runCount, version } = scenario;
  const { length, width, k, sensorCount, optimum } = version;
  return (
    <article className="relative flex h-full min-w-0 flex-col overflow-hidden rounded-lg border bg-surface outline-offset-1 outline-accent transition-colors hover:border-accent has-focus-visible:outline-2">
      <Thumbnail version={version} />
      <div className="flex flex-1 flex-col gap-1 px-4 py-3">
        <Link
          href={routes.scenario(id)}
          title={name}
          className="row-link truncate outline-none after:absolute after:inset-0"
        >
          {name}
        </Link>
        <p className="text-[13px] text-muted">
          {countOf(sensorCount, 'sensor')} · k = {k} · {formatMetres(length)} × {formatMetres(width)}
        </p>
        {tags.length > 0 && (
          <div className="mt-0.5 flex flex-wrap gap-1">
            <Tags tags={tags.slice(0, TAGS_SHOWN)} />
            {tags.length > TAGS_SHOWN && <Badge>+{tags.length - TAGS_SHOWN}</Badge>}
          </div>
        )}
        <p className="mt-auto flex justify-between gap-2 pt-2 text-xs text-muted">
          <span className="truncate">
            {optimum != null && <span className="font-medium text-ink">Needs {countOf(optimum, 'mobile')} · </span>}
            {runCount === 0 ? 'No runs yet' : countOf(runCount, 'run')}
          </span>
          <Time value={updatedAt} />
        </p>
      </div>
    </article>
  );
}
