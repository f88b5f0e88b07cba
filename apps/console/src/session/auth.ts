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

interface Credentials {
  readonly email: string;
  readonly password: string;
}

// Whenever the account changes a page is loaded afresh, so that nothing that one account saw is left for the next.

export async function signUp(
  account: Credentials & { name: string; token?: string; teamName?: string },
): Promise<void> {
  await post('sign-up/email', account);
  location.replace(routes.home());
}

export async function signIn(credentials: Credentials, next: string): Promise<void> {
  await post('sign-in/email', credentials);
  location.replace(next);
}

export async function signOut(next = routes.signIn()): Promise<void> {
  await post('sign-out', {});
  location.assign(next);
}

export function changeName(name: string): Promise<void> {
  return post('update-user', { name });
}

export function changePassword(passwords: { currentPassword: string; newPassword: string }): Promise<void> {
  return post('change-password', { ...passwords, revokeOtherSessions: true });
}
