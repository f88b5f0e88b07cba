import { makeVar } from '@apollo/client';
import { type Client, createClient } from 'graphql-ws';

/** True from losing the live connection until it is back. */
export const reconnecting = makeVar(false);

const LONGEST_WAIT_MS = 10_000;

/** Opens with the first subscription, and never gives up on a server that has gone away. */
export function createLiveConnection(onReconnected: () => void): Client {
  return createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    lazyCloseTimeout: 30_000,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) => {
      reconnecting(true);
      const wait = Math.min(LONGEST_WAIT_MS, 500 * 2 ** retries) * (0.5 + Math.random() / 2);
      // The attempt is dropped if its subscriptions have ended meanwhile; `connecting` says so if it is not.
      return new Promise((resolve) => setTimeout(resolve, wait)).then(() => void reconnecting(false));
    },
    on: {
      connecting: (isRetry) => reconnecting(isRetry),
      connected: (_socket, _payload, wasRetry) => {
        reconnecting(false);
        if (wasRetry) onReconnected();
      },
    },
  });
}
