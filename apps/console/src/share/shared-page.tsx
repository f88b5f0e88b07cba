'use client';

import { useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { errorCode, errorMessage } from '@/api/errors.ts';
import { ComparisonView } from '@/comparison/comparison-view.tsx';
import { ExportMenu } from '@/comparison/export-menu.tsx';
import { graphql } from '@/generated/gql.ts';
import { SharedScenario } from '@/scenarios/shared-scenario.tsx';
import { Badge } from '@/ui/badge.tsx';
import { Page } from '@/ui/page.tsx';
import { Sheet } from '@/ui/sheet.tsx';
import { QueryState } from '@/ui/states.tsx';

const SharedQuery = graphql(`
  query SharedPage($token: String!) {
    shared(token: $token) {
      title
      teamName
      scenarioVersion {
        ...SharedScenario
      }
      comparison {
        ...Findings
      }
    }
  }
`);

export function SharedPage(): ReactNode {
  const source = { token: useSearchParams().get('token') ?? '' };
  const query = useQuery(SharedQuery, { variables: source });
  if (errorCode(query.error) === 'NOT_FOUND') {
    return <Sheet title="This link opens nothing" description={errorMessage(query.error)} />;
  }
  if (!query.data) return <QueryState query={query} shape="page" />;
  const { title, teamName, scenarioVersion, comparison } = query.data.shared;
  return (
    <Page
      title={title}
      badges={<Badge>Read-only</Badge>}
      description={`Shared by ${teamName}.`}
      actions={comparison && <ExportMenu {...{ title, source }} />}
    >
      {scenarioVersion && <SharedScenario name={title} version={scenarioVersion} />}
      {comparison && <ComparisonView findings={comparison} source={source} />}
    </Page>
  );
}
