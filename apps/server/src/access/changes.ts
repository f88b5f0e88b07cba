import type { Store } from '@cordon/store';

const TOPIC = 'access';

/** Tells every server that a user has lost a key, a session or a role, so that open subscriptions check again. */
export async function announceAccessChange(store: Store, userId: string): Promise<void> {
  await store.events.publish(TOPIC, { userId });
}

export function onAccessChange(store: Store, userId: string, listener: () => void): () => void {
  return store.events.on(TOPIC, (change) => {
    if ((change as { userId: string }).userId === userId) listener();
  });
}
