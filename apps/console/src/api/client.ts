import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { createLiveConnection } from './connection.ts';

export function createApiClient(): ApolloClient {
  // Changes made while the connection was down were announced to nobody. A query that fails shows its own error.
  const live = createLiveConnection(() => void client.refetchQueries({ include: 'active' }).catch(() => {}));
  const client: ApolloClient = new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(live),
      new HttpLink({ uri: '/graphql' }),
    ),
    cache: new InMemoryCache({
      // Two views may ask for different fields of one object that has no id, such as a page of a list. Both are kept.
      possibleTypes: { Any: ['.*'] },
      typePolicies: {
        Any: { merge: true },
        // Their ids do not identify them: two versions share their scenario's, and the others come from users' files.
        ComparedScenario: { keyFields: false },
        PreviewPoint: { keyFields: false },
        LeftOutRow: { keyFields: false },
      },
    }),
    // A page opens at once with what is known, and then catches up with what teammates and workers have done.
    defaultOptions: {
      watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' },
      query: { fetchPolicy: 'no-cache' },
    },
    devtools: { enabled: false },
  });
  return client;
}
