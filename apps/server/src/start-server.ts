import { createServer } from 'node:http';
import { type Logger, openStore, readSettings } from '@cordon/store';
import type { Express } from 'express';
import { openAuth } from './accounts/auth.ts';
import { createSetupLink } from './accounts/first-account.ts';
import { buildSchema } from './graphql/schema.ts';
import { createApp } from './http/app.ts';
import { developmentConsole, exportedConsole } from './http/console.ts';
import { graphqlRoute } from './http/graphql-route.ts';
import { listen } from './http/listen.ts';
import { openSockets } from './http/sockets.ts';
import { API_LIMITS } from './limits.ts';
import type { ServerOptions, Services } from './services.ts';
import { Threads } from './threads/threads.ts';

export interface ServerSettings extends Partial<ServerOptions> {
  readonly databaseUrl: string;
  readonly logger: Logger;
}

export interface RunningServer {
  /** The public address if one is set, and otherwise where it listens. */
  readonly url: string;
  /** The one-time link that makes the first account, while there is none. */
  readonly setupLink?: string;
  /** Finishes the requests under way, and closes everything. */
  stop(): Promise<void>;
}

/** Migrates the database if need be, and serves the API and the console on one port. `dev` reloads the console. */
export async function startServer(given: ServerSettings, { dev = false } = {}): Promise<RunningServer> {
  const { databaseUrl, logger, ...settings } = { ...readSettings({}), ...given };
  await using opened = new AsyncDisposableStack();
  const store = opened.adopt(await openStore(databaseUrl, logger), (it) => it.close());
  const taskLimits = {
    seconds: Math.min(API_LIMITS.taskSeconds, settings.maxRunSeconds),
    memoryMb: settings.runMemoryMb,
  };
  const threads = opened.adopt(new Threads(taskLimits), (it) => it.close());
  const pages = opened.adopt(dev ? await developmentConsole() : exportedConsole(), (it) => it.close());

  // With port 0 the address is known only once the server listens, so the first requests wait for the rest.
  const ready = Promise.withResolvers<Express>();
  const server = createServer((request, response) => void ready.promise.then((app) => app(request, response)));
  const listening = opened.adopt(await listen(server, settings.port, settings.host), (it) => it.close());
  const services: Services = { settings, logger, store, threads, url: settings.publicUrl ?? listening.url };
  const endpoint = { ...services, schema: buildSchema(), auth: await openAuth(services) };
  const setupLink = await createSetupLink(services);

  const sockets = opened.adopt(openSockets(endpoint), (it) => it.close());
  server.on('upgrade', (request, stream, head) => {
    (request.url?.split('?')[0] === '/graphql' ? sockets : pages).upgrade(request, stream, head);
  });
  ready.resolve(createApp(endpoint, { graphql: await graphqlRoute(endpoint), console: pages.handler, dev }));

  const parts = opened.move();
  return { url: services.url, setupLink, stop: () => parts.disposeAsync() };
}
