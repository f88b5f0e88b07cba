import { useQuery } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';
import type { OfferedSolversQuery } from '@/generated/graphql.ts';

export const SolversQuery = graphql(`
  query OfferedSolvers {
    solvers {
      id
      version
      description
      paramsSchema
      workers
    }
  }
`);

export type Solver = OfferedSolversQuery['solvers'][number];

/** Undefined while loading, and for a solver that this server does not offer. */
export function useSolver(id: string): Solver | undefined {
  return useQuery(SolversQuery).data?.solvers.find((solver) => solver.id === id);
}
