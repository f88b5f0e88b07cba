import type { IncomingMessage } from 'node:http';
import type { GraphQLSchema } from 'graphql';
import type { Auth } from '../accounts/auth.ts';
import { identify } from '../accounts/identify.ts';
import { type Context, openContext } from '../graphql/context.ts';
import type { Services } from '../services.ts';
import { isFromElsewhere } from './origin.ts';

/** What every way of running an operation shares: HTTP, WebSocket and downloads. */
export interface Endpoint extends Services {
  readonly schema: GraphQLSchema;
  readonly auth: Auth;
}

/** A cookie counts only from Cordon's own pages. A key counts from anywhere, since no browser sends one unasked. */
export function contextFor(
  endpoint: Endpoint,
  request: IncomingMessage,
  authorization = request.headers.authorization,
): Promise<Context> {
  const cookie = isFromElsewhere(request, endpoint.url) ? undefined : request.headers.cookie;
  return openContext(endpoint, () => identify(endpoint.store, endpoint.auth, { authorization, cookie }));
}
