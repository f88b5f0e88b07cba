import { Router } from 'express';
import { execute, parse } from 'graphql';
import type { Download } from '../graphql/download.ts';
import { describeError } from '../graphql/errors.ts';
import { contextFor, type Endpoint } from './endpoint.ts';

const FILE = '{ fileName mediaType text }';

/** Each address is shorthand for an operation, and so has the same guards. By subject, then by extension. */
const OPERATIONS: Record<string, string | undefined> = {
  'scenarios.json': `scenario(id: $id) { version(number: $version) { export ${FILE} } }`,
  ...forEachFormat('runs', { json: 'JSON', csv: 'CSV', geojson: 'GEOJSON', svg: 'SVG' }, (format) => {
    return `run(id: $id) { export(format: ${format}) ${FILE} }`;
  }),
  ...forEachFormat(
    'experiments',
    { json: 'JSON', csv: 'CSV', tex: 'LATEX', md: 'MARKDOWN', txt: 'TABLE' },
    (format) => {
      return `experiment(id: $id) { comparison { export(format: ${format}) ${FILE} } }`;
    },
  ),
};

const STATUSES: Record<string, number> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  NOT_FOUND: 404,
  CONFLICT: 409,
};

function forEachFormat(subject: string, formats: Record<string, string>, select: (format: string) => string): object {
  return Object.fromEntries(
    Object.entries(formats).map(([extension, format]) => [`${subject}.${extension}`, select(format)]),
  );
}

export function downloadRoutes(endpoint: Endpoint): Router {
  return Router().get('/:subject/:id.:extension', async (request, response, next) => {
    const { subject, id, extension } = request.params as Record<string, string>;
    const selection = OPERATIONS[`${subject}.${extension}`];
    if (!selection) return next();
    const { version } = request.query;
    const { data, errors } = await execute({
      schema: endpoint.schema,
      document: parse(`query ($id: ID!, $version: Int) { ${selection} }`),
      variableValues: { id, version: version === undefined ? null : Number(version) },
      contextValue: await contextFor(endpoint, request),
    });
    if (errors) {
      const error = describeError(errors[0], endpoint.logger);
      return void response.status(STATUSES[String(error.extensions?.code)] ?? 500).json({ errors: [error] });
    }
    const { fileName, mediaType, text } = innermost(data);
    response.attachment(fileName).type(mediaType).send(text);
  });
}

function innermost(data: unknown): Download {
  return 'fileName' in Object(data) ? (data as Download) : innermost(Object.values(Object(data))[0]);
}
