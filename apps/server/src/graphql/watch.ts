import { EventEmitter, on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunChange } from '@cordon/store';
import { requireCaller } from '../access/caller.ts';
import { onAccessChange } from '../access/changes.ts';
import type { Context } from './context.ts';

interface Watched<Value> {
  /** Looks the value up as the caller, and throws if the caller may no longer see it. */
  readonly read: () => Promise<Value>;
  readonly isTouchedBy: (change: RunChange, value: Value) => boolean;
  readonly isFinal?: (value: Value) => boolean | Promise<boolean>;
  /** Changes that come faster than this are sent as one. */
  readonly pauseMs: number;
}

/**
 * Yields a value now and again after each change, in any process. Access is checked afresh before every delivery and
 * whenever the caller's access changes, so a revoked key or a removed member ends the stream at once.
 */
export async function watch<Value>(context: Context, watched: Watched<Value>): Promise<AsyncIterableIterator<Value>> {
  const subject = await watched.read();
  const { id: userId } = requireCaller(context).user;
  const { store, visit } = context;

  const alarm = new EventEmitter();
  const wakings = on(alarm, 'wake');
  let due = false;
  const wake = (): void => {
    if (!due) alarm.emit('wake');
    due = true;
  };
  const listeners = [
    store.events.onRuns((change) => watched.isTouchedBy(change, subject) && wake()),
    store.events.onReconnect(wake),
    onAccessChange(store, userId, wake),
  ];
  const stopListening = (): void => listeners.splice(0).forEach((stop) => stop());

  async function* deliver(): AsyncGenerator<Value> {
    try {
      for await (const _ of wakings) {
        due = false;
        visit.replyBytes = 0;
        await visit.refresh();
        const value = await watched.read();
        const isLast = await watched.isFinal?.(value);
        yield value;
        if (isLast) return;
        await sleep(watched.pauseMs);
      }
    } finally {
      stopListening();
    }
  }

  // The first delivery reads again, because a change may have come between the read above and the listeners.
  wake();
  const values = deliver();
  const stream: AsyncIterableIterator<Value> = {
    [Symbol.asyncIterator]: () => stream,
    next: () => values.next(),
    // A generator that is waiting hears `return` only when its wait ends.
    async return() {
      stopListening();
      await wakings.return?.();
      return values.return(undefined);
    },
  };
  return stream;
}
