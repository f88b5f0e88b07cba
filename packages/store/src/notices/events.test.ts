import { expect, test, vi } from 'vitest';
import { openTestStore } from '../testing/index.ts';
import { LISTENER_NAME } from './listener.ts';

test('a notice goes out only if its transaction commits, and past a listener that throws', async () => {
  await using store = await openTestStore();
  const heard: string[] = [];
  store.events.on('news', () => {
    throw new Error('deaf');
  });
  store.events.on<string>('news', (text) => heard.push(text));
  const abandoned = store.prisma.$transaction(async (transaction) => {
    await store.events.publish('news', 'abandoned', transaction);
    throw new Error('rolled back');
  });
  await expect(abandoned).rejects.toThrow('rolled back');
  await store.events.publish('news', "it's kept");
  await expect.poll(() => heard).toEqual(["it's kept"]);
});

test('listens again after its connection breaks, and says that it was away', async () => {
  await using store = await openTestStore();
  const [onReconnect, onNews] = [vi.fn(), vi.fn()];
  store.events.onReconnect(onReconnect);
  store.events.on('news', onNews);
  await store.pool.query(
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1',
    [LISTENER_NAME],
  );
  await expect.poll(() => onReconnect).toHaveBeenCalled();
  await store.events.publish('news', 1);
  await expect.poll(() => onNews).toHaveBeenCalledWith(1);
});
