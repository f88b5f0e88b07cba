import { readFileSync } from 'node:fs';
import { installationPath } from '@cordon/store';
import { Router } from 'express';

const STATIC_PATH = '/explorer/static/';

/** An editor for GraphQL that loads nothing from other hosts. It is large, so it is loaded at the first visit. */
export function explorerRoutes(): Router {
  return Router()
    .get('/explorer', async (_request, response) => {
      const { ruruHTML } = await import('ruru/server');
      const defaultQuery = readFileSync(installationPath('examples', 'api', 'tour.graphql'), 'utf8');
      response.type('html').send(
        ruruHTML({
          endpoint: '/graphql',
          subscriptions: true,
          staticPath: STATIC_PATH,
          clientConfig: { defaultQuery, debugTools: [] },
          htmlParts: { titleTag: '<title>Cordon API explorer</title><link rel="icon" href="/icon.svg">' },
        }),
      );
    })
    .get(`${STATIC_PATH}*file`, async (request, response, next) => {
      const { serveStatic } = await import('ruru/static');
      serveStatic(STATIC_PATH)(request, response, next);
    });
}
