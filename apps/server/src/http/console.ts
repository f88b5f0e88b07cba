import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Duplex } from 'node:stream';
import { installationPath } from '@cordon/store';
import express, { type RequestHandler, Router } from 'express';

export interface Console {
  readonly handler: RequestHandler;
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

const NOT_BUILT = 'The console has not been built. Start Cordon with "npm start". The API is at /graphql.\n';

/** The console as Next exported it: a file for each page. */
export function exportedConsole(): Console {
  const root = installationPath('apps', 'console', 'out');
  const handler = Router()
    // These files are named after their content.
    .use('/_next/static', express.static(path.join(root, '_next', 'static'), { immutable: true, maxAge: '1y' }))
    .use((request, _response, next) => {
      // /scenarios is both a page and a folder of pages, and the folder would win.
      if (/^(\/[\w-]+)+\/?$/.test(request.path)) request.url = `${request.path.replace(/\/$/, '')}.html`;
      next();
    })
    .use(express.static(root, { redirect: false }))
    .use((_request, response) => {
      if (existsSync(path.join(root, '404.html'))) response.status(404).sendFile('404.html', { root });
      else response.status(404).type('text').send(NOT_BUILT);
    });
  return { handler, upgrade: (_request, stream) => stream.destroy(), close: () => Promise.resolve() };
}

/** The little of Next that is used here. It is the console's dependency, and an installed Cordon does not have it. */
type Next = (options: { dev: true; dir: string; httpServer: Server }) => {
  prepare(): Promise<void>;
  getRequestHandler(): (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  close(): Promise<void>;
};

/** The console from its sources, reloading on change. */
export async function developmentConsole(): Promise<Console> {
  const dir = installationPath('apps', 'console');
  const next = createRequire(path.join(dir, 'package.json'))('next') as Next;
  // Next listens for every upgrade on the server that it is given, so it gets one that sees only its own.
  const httpServer = createServer();
  const app = next({ dev: true, dir, httpServer });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    handler: (request, response) => handle(request, response),
    upgrade(request, stream, head) {
      if (!httpServer.emit('upgrade', request, stream, head)) stream.destroy();
    },
    close: () => app.close(),
  };
}
