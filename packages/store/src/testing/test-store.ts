import { createLogger } from '../logger.ts';
import { openStore, type Store } from '../open-store.ts';
import { createTestDatabase } from './test-database.ts';

export interface TestStore extends Store, AsyncDisposable {
  readonly url: string;
}

/** A store on a database of its own, which goes with it. */
export async function openTestStore(): Promise<TestStore> {
  const { url, drop } = await createTestDatabase({ migrated: false });
  const store = await openStore(url, createLogger('silent'));
  return { ...store, url, [Symbol.asyncDispose]: () => store.close().then(drop) };
}
