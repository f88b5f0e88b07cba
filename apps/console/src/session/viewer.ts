import { createContext, use } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ViewerQuery as ViewerData } from '@/generated/graphql.ts';

export const ViewerQuery = graphql(`
  query Viewer {
    viewer {
      id
      name
      email
      teams(first: 200) {
        nodes {
          id
          name
          role
          permissions
        }
      }
    }
  }
`);

export type Viewer = NonNullable<ViewerData['viewer']>;
export type Team = Viewer['teams']['nodes'][number];

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer was called outside the shell.');
  return viewer;
}
