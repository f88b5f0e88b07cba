import { graphql } from '@/generated/gql.ts';

/** What the pages that let someone in must know first. */
export const EntryQuery = graphql(`
  query Entry {
    installation {
      needsFirstAccount
      openSignup
    }
    viewer {
      id
      email
    }
  }
`);
