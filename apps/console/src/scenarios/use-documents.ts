import { skipToken, useQuery } from '@apollo/client/react';
import type { ResultDocument, ScenarioDocument } from '@/api/documents.ts';
import { graphql } from '@/generated/gql.ts';

// Both can be many megabytes and neither ever changes, so each is fetched apart from its page, and once.

const DocumentQuery = graphql(`
  query VersionDocument($id: ID!) {
    scenarioVersion(id: $id) {
      id
      document
    }
  }
`);

const ResultQuery = graphql(`
  query RunResult($id: ID!) {
    run(id: $id) {
      id
      result
    }
  }
`);

interface Fetched<Document> {
  readonly document: Document | undefined;
  readonly error: unknown;
  readonly refetch: () => Promise<unknown>;
}

export function useScenarioDocument(versionId: string): Fetched<ScenarioDocument> {
  const { data, error, refetch } = useQuery(DocumentQuery, {
    variables: { id: versionId },
    fetchPolicy: 'cache-first',
  });
  return { document: data?.scenarioVersion.document as ScenarioDocument | undefined, error, refetch };
}

/** Give the id only once the run has succeeded. */
export function useResultDocument(runId: string | undefined): Fetched<ResultDocument> {
  const { data, error, refetch } = useQuery(
    ResultQuery,
    runId ? { variables: { id: runId }, fetchPolicy: 'cache-first' } : skipToken,
  );
  return {
    document: runId && data?.run.id === runId ? (data.run.result as ResultDocument) : undefined,
    error,
    refetch,
  };
}
