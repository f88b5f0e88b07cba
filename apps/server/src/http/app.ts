import { InputError } from '@cordon/core';
import type { Logger } from '@cordon/store';
import compression from 'compression';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { accountRoutes } from '../accounts/routes.ts';
import { describeError } from '../graphql/errors.ts';
import { downloadRoutes } from './downloads.ts';
import type { Endpoint } from './endpoint.ts';
import { explorerRoutes } from './explorer.ts';
import { HttpRefusal } from './read-body.ts';

const API_PATHS = ['/graphql', '/api', '/downloads', '/healthz'];

const CODES: Record<number, string> = {
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  413: 'LIMIT_EXCEEDED',
  429: 'LIMIT_EXCEEDED',
};

export function createApp(
  endpoint: Endpoint,
  parts: { graphql: RequestHandler; console: RequestHandler; dev: boolean },
): Express {
  const { store, logger, settings, auth } = endpoint;
  const app = express().disable('x-powered-by').disable('etag');
  // One hop: the proxy's own entry in X-Forwarded-For, not those that the client sent along.
  app.set('trust proxy', settings.trustProxy ? 1 : false);
  app.use(logRequests(logger), safetyHeaders(parts.dev), compression({ level: 1, threshold: 4096 }));
  app.use(API_PATHS, (_request, response, next) => {
    response.setHeader('cache-control', 'no-store');
    next();
  });

  app.all('/graphql', parts.graphql);
  app.use('/api/auth', accountRoutes(endpoint, auth));
  app.use('/downloads', downloadRoutes(endpoint));
  app.get('/healthz', async (_request, response) => {
    const isUp = await store.pool.query('SELECT 1').then(Boolean, () => false);
    response.status(isUp ? 200 : 503).json({ status: isUp ? 'ok' : 'the database does not answer' });
  });
  app.use(API_PATHS, () => {
    throw new HttpRefusal(404, 'There is nothing at this address. docs/api.md lists them all.');
  });
  return app.use(explorerRoutes(), parts.console, answerErrors(logger));
}

/** The query string is left out, since links carry their secrets there. */
function logRequests(logger: Logger): RequestHandler {
  return ({ method, path }, response, next) => {
    const start = performance.now();
    response.once('finish', () => {
      const { statusCode: status, locals } = response;
      const ms = Math.round(performance.now() - start);
      logger[status >= 400 ? 'info' : 'debug']({ method, path, status, ms, userId: locals.userId }, 'request');
    });
    next();
  };
}

function safetyHeaders(dev: boolean): RequestHandler {
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'unsafe-inline' blob:${dev ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
  const headers = {
    'content-security-policy': policy,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
  };
  return (_request, response, next) => {
    response.set(headers);
    next();
  };
}

function answerErrors(logger: Logger): ErrorRequestHandler {
  return (thrown: Error & { status?: number }, request, response, _next) => {
    if (response.headersSent) return void response.destroy();
    // Express and its parts give a status below 500 to what they find wrong with a request.
    const status = thrown.status ?? (thrown instanceof InputError ? 400 : 500);
    const isMalformed = status < 500 && !(thrown instanceof InputError);
    const { message, extensions } = describeError(
      isMalformed ? new InputError('This request is malformed.') : thrown,
      logger,
    );
    const error = { message, extensions: { ...extensions, code: CODES[status] ?? extensions?.code } };
    // Each in the shape that its clients know: better-auth's, or GraphQL's.
    response
      .status(status)
      .json(request.originalUrl.startsWith('/api/') ? { message, ...error.extensions } : { errors: [error] });
  };
}
