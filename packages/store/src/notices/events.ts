import type { Logger } from 'pino';
import type { Prisma, PrismaClient } from '../generated/client.ts';
import { CHANGES_CHANNEL } from './channels.ts';
import { listen } from './listener.ts';

/** Says that something changed, not what: read the row again. */
export interface RunChange {
  /** Null when many runs of the experiment changed at once. */
  readonly runId: string | null;
  readonly experimentId: string | null;
  readonly teamId: string;
}

type Unsubscribe = () => void;

/** Notices between all the processes on one database. */
export interface Events {
  /** Given a transaction, the notice goes out if and when it commits. Postgres takes payloads of under 8 kB. */
  publish(topic: string, payload: unknown, transaction?: Prisma.TransactionClient): Promise<void>;
  on<Payload>(topic: string, listener: (payload: Payload) => void): Unsubscribe;
  /** A run's state or trace changed. */
  onRuns(listener: (change: RunChange) => void): Unsubscribe;
  /** Notices may have been missed. */
  onReconnect(listener: () => void): Unsubscribe;
  close(): Promise<void>;
}

const RECONNECT = Symbol('reconnect');

export async function openEvents(databaseUrl: string, prisma: PrismaClient, logger: Logger): Promise<Events> {
  const listeners = new Map<string | symbol, Set<(payload: never) => void>>();

  function on<Payload>(topic: string | symbol, listener: (payload: Payload) => void): Unsubscribe {
    const ofTopic = listeners.get(topic) ?? new Set();
    listeners.set(topic, ofTopic.add(listener));
    return () => void ofTopic.delete(listener);
  }

  /** Nothing may be thrown into the connection's reader, and one listener's fault must not deafen the rest. */
  function guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      logger.error({ err: error }, 'A notice could not be delivered');
    }
  }

  function deliver({ topic, payload }: { topic: string | symbol; payload?: unknown }): void {
    for (const listener of listeners.get(topic) ?? []) guarded(() => listener(payload as never));
  }

  return {
    async publish(topic, payload, transaction = prisma) {
      await transaction.$executeRaw`SELECT pg_notify(${CHANGES_CHANNEL}, ${JSON.stringify({ topic, payload })})`;
    },
    on,
    onRuns: (listener) => on('runs', listener),
    onReconnect: (listener) => on(RECONNECT, listener),
    close: await listen(databaseUrl, CHANGES_CHANNEL, logger, {
      onNotice: (text) => guarded(() => deliver(JSON.parse(text))),
      onReconnect: () => deliver({ topic: RECONNECT }),
    }),
  };
}
