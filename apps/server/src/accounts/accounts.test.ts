import { createLogger } from '@cordon/store';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { API_LIMITS } from '../limits.ts';
import { Client, firstError, withCookieOf } from '../testing/client.ts';
import { startPlatform } from '../testing/platform.ts';
import { ended, invite } from '../testing/steps.ts';
import { resetPassword } from './passwords.ts';

const OWNER = { name: 'Owner', email: 'owner@example.com', password: 'correct horse' };
const WHO = '{ viewer { email } }';

let platform, browser, team;
const signUp = (form, client = platform.anonymous) => client.post('/api/auth/sign-up/email', { ...OWNER, ...form });
const signIn = (form) => platform.anonymous.post('/api/auth/sign-in/email', { ...OWNER, ...form });

beforeAll(async () => void (platform = await startPlatform()));
afterAll(() => platform.stop());

test('only the printed link makes the first account, and only once', async () => {
  const token = new URL(platform.setupLink).searchParams.get('token');
  expect([(await signUp({})).status, (await signUp({ token: 'guessed' })).status]).toEqual([403, 403]);
  const refused = await signUp({ token, password: 'short' });
  expect(await refused.json()).toMatchObject({ code: 'BAD_USER_INPUT', field: 'password' });

  const response = await signUp({ token, teamName: 'Lab' });
  expect(response.headers.getSetCookie()[0]).toMatch(/HttpOnly; SameSite=Lax/);
  browser = withCookieOf(response);
  expect((await signUp({ token, email: 'second@example.com' })).status).toBe(403);
  expect((await platform.addServer()).setupLink).toBeUndefined();
});

test('its team has the examples, and an experiment that a worker runs', async () => {
  const query =
    '{ viewer { teams { nodes { id name scenarios { totalCount } experiments(first: 1) { nodes { id } } } } } }';
  [team] = (await browser.ask(query)).teams.nodes;
  expect(team).toMatchObject({ name: 'Lab', scenarios: { totalCount: 3 } });
  const worker = await platform.addWorker();
  const { progress } = await ended(browser, 'experiment', team.experiments.nodes[0].id, 'progress { total succeeded }');
  expect(progress).toEqual({ total: 72, succeeded: 72 });
  await worker.stop();
});

test('an invitation makes an account, and is not used up by an address that is taken', async () => {
  const { token } = await invite(browser, team.id, 'VIEWER');
  expect((await signUp({ token })).ok).toBe(false);
  const guest = withCookieOf(await signUp({ token, email: 'guest@example.com' }));
  expect(await guest.ask(`{ team(id: "${team.id}") { permissions } }`)).toEqual({ permissions: ['VIEW'] });
});

test('another server takes the same cookie, and may have open sign-up', async () => {
  const { url } = await platform.addServer({ openSignup: true });
  expect(await new Client(url, browser.headers).ask(WHO)).toEqual({ email: OWNER.email });
  const newcomer = withCookieOf(await signUp({ email: 'open@example.com' }, new Client(url)));
  expect(await newcomer.ask('{ viewer { teams { totalCount } } }')).toEqual({ teams: { totalCount: 0 } });
});

test("a cookie counts only from Cordon's own pages", async () => {
  const from = (origin) => new Client(platform.url, { ...browser.headers, origin });
  for (const way of ['send', 'sendOverSocket']) {
    expect((await from(platform.url)[way](WHO)).data).toEqual({ viewer: { email: OWNER.email } });
    expect((await from('https://elsewhere.example')[way](WHO)).data).toEqual({ viewer: null });
  }
  expect((await from('https://elsewhere.example').post('/api/auth/sign-out', {})).status).toBe(403);
});

test('signing out ends the session and its subscriptions', async () => {
  const session = withCookieOf(await signIn());
  const replies = session.follow(`subscription { teamActivity(id: "${team.id}") { id } }`);
  await replies.next();
  await session.post('/api/auth/sign-out', {});
  expect(firstError((await Array.fromAsync(replies)).at(-1)).code).toBe('UNAUTHENTICATED');
});

test('guessing locks an account, even in a burst, until the operator resets its password', async () => {
  const guesses = Array.from({ length: API_LIMITS.wrongPasswordsPerAccount + 1 }, () =>
    signIn({ password: 'wrong one' }),
  );
  expect((await Promise.all(guesses)).filter(({ status }) => status === 429)).toHaveLength(1);
  expect((await signIn()).status).toBe(429);

  await resetPassword({ ...platform, logger: createLogger('error') }, 'Owner@example.com', 'a new password');
  expect(await browser.ask(WHO)).toBeNull();
  expect([(await signIn()).status, (await signIn({ password: 'a new password' })).status]).toEqual([401, 200]);
});

test("one client's guesses are counted over all accounts", async () => {
  await platform.sql(
    `UPDATE "PasswordAttempts" SET count = $1 WHERE key LIKE 'address:%'`,
    API_LIMITS.wrongPasswordsPerAddress - 1,
  );
  const guess = async (email) => (await signIn({ email })).status;
  expect([await guess('one@example.com'), await guess('two@example.com')]).toEqual([401, 429]);
});
