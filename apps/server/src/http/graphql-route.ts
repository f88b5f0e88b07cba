import { ApolloServer, type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import type { Request, RequestHandler, Response } from 'express';
import { getNamedType, type GraphQLSchema, isInputObjectType } from 'graphql';
import { checkQueryText, findObjections } from '../graphql/admit.ts';
import type { Context } from '../graphql/context.ts';
import { describeError } from '../graphql/errors.ts';
import { JsonText, writeJson } from '../graphql/json-text.ts';
import { API_LIMITS } from '../limits.ts';
import { contextFor, type Endpoint } from './endpoint.ts';
import type { InputShapes } from './large-body.ts';
import { parseBody } from './parse-body.ts';
import { readBody } from './read-body.ts';

/** Up to here, parsing takes a millisecond or two: less than the trip to a thread. */
const PARSED_IN_PLACE_BYTES = 128_000;

/** With its reporting off, Apollo holds nothing open, so there is nothing to stop. */
export async function graphqlRoute(endpoint: Endpoint): Promise<RequestHandler> {
  const apollo = createApollo(endpoint);
  await apollo.start();
  const execute = expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(res.locals.context as Context) });
  const shapes = inputShapes(endpoint.schema);

  async function readOperation(request: Request, response: Response, { visit, threads }: Context): Promise<unknown> {
    const bytes = await (visit.caller
      ? readBody(
          request,
          response,
          API_LIMITS.bodyBytes,
          'Leave out the columns that are not needed, or split the belt.',
        )
      : readBody(request, response, API_LIMITS.smallBodyBytes, 'Sign in, or send a valid API key, to send more.'));
    if (!bytes?.length) return undefined;
    if (bytes.length <= PARSED_IN_PLACE_BYTES) return parseBody(bytes);
    const { body, documents } = await threads.run('splitLargeBody', bytes, shapes);
    for (const [holder, key] of documents) holder[key] = new JsonText(holder[key] as string);
    return body;
  }

  return async (request, response, next) => {
    const context = await contextFor(endpoint, request);
    Object.assign(response.locals, { context, userId: context.visit.caller?.user.id });
    request.body = await readOperation(request, response, context);
    const query: unknown = request.body?.query ?? request.query.query;
    if (typeof query === 'string') checkQueryText(query);
    await execute(request, response, next);
  };
}

function createApollo({ schema, logger }: Endpoint): ApolloServer<Context> {
  const admission: ApolloServerPlugin<Context> = {
    requestDidStart: async () => ({
      async responseForOperation({ document, request }) {
        const errors = findObjections(schema, document, request).map((error) =>
          describeError(error, logger, 'GRAPHQL_VALIDATION_FAILED'),
        );
        if (errors.length === 0) return null;
        return { http: { status: 400, headers: new HeaderMap() }, body: { kind: 'single', singleResult: { errors } } };
      },
    }),
  };
  return new ApolloServer<Context>({
    schema,
    logger,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    // `findObjections` validates, after it has checked the size. Apollo would do it before.
    dangerouslyDisableValidation: true,
    formatError: (_formatted, error) => describeError(error, logger),
    stringifyResult: writeJson,
    plugins: [
      admission,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

function inputShapes(schema: GraphQLSchema): InputShapes {
  const inputs = Object.values(schema.getTypeMap()).filter(isInputObjectType);
  return Object.fromEntries(
    inputs.map((type) => {
      const fields = Object.values(type.getFields()).map((field) => [field.name, getNamedType(field.type).name]);
      return [type.name, Object.fromEntries(fields)];
    }),
  );
}
