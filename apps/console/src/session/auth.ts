import { routes } from '@/address/routes.ts';

async function post(path: string, body: object): Promise<void> {
  const response = await fetch(`/api/auth/${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.ok) return;
  const refusal = (await response.json().catch(() => null)) as { message?: string } | null;
  throw new Error(refusal?.message ?? `The server answered with status ${response.status}. Try again in a moment.`);
}

/** Loads a page afresh, so that nothing that one account saw is left in memory for the next. */
export async function signOut(): Promise<void> {
  await post('sign-out', {});
  location.assign(routes.signIn());
}
