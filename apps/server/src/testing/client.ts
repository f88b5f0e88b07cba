import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

/** Whatever JSON the server sent. Tests look into it freely. */
export type Json = ReturnType<typeof JSON.parse>;

export interface Reply {
  readonly data?: Json;
  readonly errors?: { message: string; extensions: Json }[];
}

/** Talks to the server as a script or a browser does: with a key, a cookie or neither. */
export class Client {
  readonly url: string;
  readonly headers: Record<string, string>;

  constructor(url: string, headers: Record<string, string> = {}) {
    this.url = url;
    this.headers = headers;
  }

  get(path: string): Promise<Response> {
    return fetch(this.url + path, { headers: this.headers });
  }

  post(path: string, body: unknown): Promise<Response> {
    const headers = { 'content-type': 'application/json', ...this.headers };
    return fetch(this.url + path, {
      method: 'POST',
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }

  async send(query: string, variables?: object): Promise<Reply> {
    return (await this.post('/graphql', { query, variables })).json() as Promise<Reply>;
  }

  /** The value of the operation's first field. Throws on any error. */
  async ask(query: string, variables?: object): Promise<Json> {
    const { data, errors } = await this.send(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0];
  }

  /** The first error's message and extensions, or undefined if there is none. */
  async refusal(query: string, variables?: object): Promise<Json> {
    return firstError(await this.send(query, variables));
  }

  /** Every reply to an operation over a WebSocket of its own. A key goes in the first message, as from a browser. */
  async *follow(query: string, variables?: Record<string, unknown>): AsyncGenerator<Reply> {
    const { authorization, ...headers } = this.headers;
    const client = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      connectionParams: { authorization },
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocols: string) {
          super(address, protocols, { headers });
        }
      },
    });
    try {
      yield* client.iterate({ query, variables }) as AsyncIterable<Reply>;
    } catch (errors) {
      if (!Array.isArray(errors)) throw errors;
      yield { errors };
    } finally {
      await client.dispose();
    }
  }

  /** The first reply over a WebSocket. */
  async sendOverSocket(query: string, variables?: Record<string, unknown>): Promise<Reply> {
    const replies = this.follow(query, variables);
    const { value } = await replies.next();
    await replies.return(undefined);
    return value;
  }
}

export function firstError({ errors }: Reply): Json {
  return errors && { message: errors[0].message, ...errors[0].extensions };
}

export function withCookieOf(response: Response): Client {
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return new Client(new URL(response.url).origin, { cookie: cookies.join('; ') });
}
