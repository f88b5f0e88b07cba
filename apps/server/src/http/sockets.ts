import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { InputError } from '@cordon/core';
import { type ExecutionArgs, GraphQLError } from 'graphql';
import { CloseCode, handleProtocols, makeServer, type Server } from 'graphql-ws';
import { type WebSocket, WebSocketServer } from 'ws';
import { findObjections, parseQuery } from '../graphql/admit.ts';
import { describeError } from '../graphql/errors.ts';
import { createSplicer } from '../graphql/json-text.ts';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { contextFor, type Endpoint } from './endpoint.ts';

const PING_MS = 20_000;
const GOING_AWAY = 1001;

export interface Sockets {
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void;
  /** Tells each client to come back later. */
  close(): void;
}

/** GraphQL over WebSocket. It has its own adapter, not that of graphql-ws, so that documents can go out unparsed. */
export function openSockets(endpoint: Endpoint): Sockets {
  const { replacer, splice } = createSplicer();
  const protocol = createProtocol(endpoint, replacer);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: API_LIMITS.smallBodyBytes, handleProtocols });

  function serve(socket: WebSocket, request: IncomingMessage): void {
    const fail = (error: unknown): void => {
      endpoint.logger.error({ err: error }, 'A WebSocket operation failed');
      socket.close(CloseCode.InternalServerError, 'Internal server error');
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        // Waiting for the write keeps a slow reader from piling up messages. A failed one closes the socket anyway.
        send: (outline) => new Promise((resolve) => socket.send(splice(outline), () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) => socket.on('message', (data: Buffer) => void handle(data.toString()).catch(fail)),
      },
      request,
    );
    let answered = true;
    const pinging = setInterval(() => {
      if (answered) socket.ping();
      else socket.terminate();
      answered = false;
    }, PING_MS);
    socket.on('pong', () => (answered = true));
    // A client's fault, such as too long a message. ws closes the socket with a code that says so.
    socket.on('error', (error) => endpoint.logger.debug({ err: error }, 'A WebSocket broke'));
    socket.once('close', (code, reason) => {
      clearInterval(pinging);
      closed(code, reason.toString()).catch(fail);
    });
  }

  return {
    upgrade: (request, stream, head) => sockets.handleUpgrade(request, stream, head, serve),
    close() {
      sockets.close();
      for (const socket of sockets.clients) socket.close(GOING_AWAY, 'The server is stopping');
    },
  };
}

function createProtocol(
  endpoint: Endpoint,
  jsonMessageReplacer: (key: string, value: unknown) => unknown,
): Server<IncomingMessage> {
  const { schema, logger } = endpoint;
  const asObjection =
    (code: string) =>
    (error: Error): GraphQLError => {
      const { message, extensions } = describeError(error, logger, code);
      const { source, positions } = error as Partial<GraphQLError>;
      return new GraphQLError(message, { extensions, source, positions });
    };

  return makeServer<Record<string, unknown> | undefined, IncomingMessage>({
    jsonMessageReplacer,
    connectionInitWaitTimeout: PING_MS,
    async onSubscribe(
      { extra: request, connectionParams, subscriptions },
      _id,
      payload,
    ): Promise<ExecutionArgs | GraphQLError[]> {
      try {
        refuseAbove(API_LIMITS.operationsPerSocket, Object.keys(subscriptions).length, [], (_value, limit) => {
          return `This connection has ${limit} operations open, which is the limit. End one, or open another connection.`;
        });
        const document = parseQuery(payload.query);
        const objections = findObjections(schema, document, payload);
        if (objections.length > 0) return objections.map(asObjection('GRAPHQL_VALIDATION_FAILED'));
        const contextValue = await contextFor(endpoint, request, authorizationIn(connectionParams));
        return {
          schema,
          document,
          contextValue,
          operationName: payload.operationName,
          variableValues: payload.variables,
        };
      } catch (error) {
        if (!(error instanceof InputError || error instanceof GraphQLError)) throw error;
        return [asObjection('GRAPHQL_PARSE_FAILED')(error)];
      }
    },
    onNext: (_connection, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors?.map((error) => describeError(error, logger)),
    }),
    onError: (_connection, _id, _payload, errors) => errors.map((error) => describeError(error, logger)),
  });
}

/** A browser cannot set headers on a WebSocket, so clients send them in the first message, in one of two places. */
function authorizationIn(params: Record<string, unknown> = {}): string | undefined {
  const entries = Object.entries({ ...Object(params.headers), ...params });
  const value = entries.find(([name]) => name.toLowerCase() === 'authorization')?.[1];
  return typeof value === 'string' ? value : undefined;
}
