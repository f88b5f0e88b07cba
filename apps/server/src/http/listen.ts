import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { messageOf } from '@cordon/core';
import { codeOf, OperatorError } from '@cordon/store';

const GRACE_MS = 10_000;

export interface Listening {
  readonly url: string;
  /** Lets the requests under way finish, for a while, and then drops every connection. */
  close(): Promise<void>;
}

export async function listen(server: Server, port: number, host: string): Promise<Listening> {
  const connections = new Set<Socket>();
  server.on('connection', (socket) => {
    connections.add(socket.once('close', () => connections.delete(socket)));
  });
  // Longer than a proxy's own, so that the server is not the one to close a connection that is about to be used.
  server.keepAliveTimeout = 75_000;
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    const reason =
      codeOf(cause) === 'EADDRINUSE'
        ? `Port ${port} is in use, so stop the program that has it or set PORT to another.`
        : `Cannot listen on ${host}:${port} (${messageOf(cause)}), so correct HOST or PORT.`;
    throw new OperatorError(reason, { cause });
  });

  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    async close() {
      const sweeping = setInterval(() => {
        server.closeIdleConnections();
        // Browsers open spare connections, which Node does not count as idle until they have carried a request.
        for (const socket of connections) if (socket.bytesRead === 0) socket.destroy();
      }, 20);
      const deadline = setTimeout(() => connections.forEach((socket) => socket.destroy()), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweeping);
      clearTimeout(deadline);
    },
  };
}
