import { afterAll, beforeAll, expect, test } from 'vitest';
import { Client, firstError } from '../testing/client.ts';
import { startPlatform } from '../testing/platform.ts';
import { admit, invite, make, mutation, teamWithFence } from '../testing/steps.ts';

const ACCEPT = 'mutation ($token: String!) { acceptInvitation(token: $token) { role } }';
const CHANGE =
  'mutation ($teamId: ID!, $userId: ID!, $role: Role!) { changeRole(teamId: $teamId, userId: $userId, role: $role) { role } }';
const REMOVE = 'mutation ($teamId: ID!, $userId: ID!) { removeMember(teamId: $teamId, userId: $userId) }';
const LEAVE = 'mutation ($teamId: ID!) { leaveTeam(teamId: $teamId) }';

let platform, otherServer;
beforeAll(async () => {
  platform = await startPlatform();
  otherServer = await platform.addServer();
});
afterAll(() => platform.stop());

async function newTeam() {
  const [owner, other] = await Promise.all([platform.addUser(), platform.addUser()]);
  return { owner, other, ...(await teamWithFence(owner)) };
}

test('an invitation admits one person, in its role, and not once it is revoked or has expired', async () => {
  const { owner, other, teamId } = await newTeam();
  const [used, revoked, expired] = await Promise.all([1, 2, 3].map(() => invite(owner, teamId, 'EDITOR')));
  expect(used.url).toBe(`${platform.url}/invite?token=${used.token}`);
  expect(await other.ask(ACCEPT, used)).toEqual({ role: 'EDITOR' });
  await owner.ask(`mutation { revokeInvitation(id: "${revoked.id}") }`);
  await platform.sql(`UPDATE "Invitation" SET "expiresAt" = now() WHERE id = $1`, expired.id);
  const late = await platform.addUser();
  for (const invitation of [used, revoked, expired])
    expect((await late.refusal(ACCEPT, invitation)).code).toBe('NOT_FOUND');
});

test('the last owner can be neither demoted nor removed, and cannot leave', async () => {
  const { owner, teamId } = await newTeam();
  for (const operation of [CHANGE, REMOVE, LEAVE]) {
    expect((await owner.refusal(operation, { teamId, userId: owner.userId, role: 'EDITOR' })).code).toBe('CONFLICT');
  }
});

test('of two owners who leave at once, one stays', async () => {
  const { owner, other, teamId } = await newTeam();
  await admit(owner, teamId, 'OWNER', other);
  const refusals = await Promise.all([owner, other].map((leaver) => leaver.refusal(LEAVE, { teamId })));
  expect(refusals.flatMap((refusal) => refusal?.code ?? [])).toEqual(['CONFLICT']);
});

test('a changed role counts from the next request, and a former owner loses their invitations', async () => {
  const { owner, other, teamId, scenarioId } = await newTeam();
  await admit(owner, teamId, 'OWNER', other);
  const kept = await invite(other, teamId, 'OWNER');
  await make(other, 'startRun', { scenarioId });
  await owner.ask(CHANGE, { teamId, userId: other.userId, role: 'VIEWER' });
  expect((await other.refusal(mutation('startRun'), { input: { scenarioId } })).code).toBe('FORBIDDEN');
  expect((await other.refusal(ACCEPT, kept)).code).toBe('NOT_FOUND');
});

/** Opens a quiet subscription on the other server, does `revoke` on the first, and gives the code that ends it. */
async function endOfSubscription(headers, teamId, revoke) {
  const replies = new Client(otherServer.url, headers).follow(`subscription { teamActivity(id: "${teamId}") { id } }`);
  expect((await replies.next()).value).toEqual({ data: { teamActivity: { id: teamId } } });
  await revoke();
  return (await Array.fromAsync(replies)).map((reply) => firstError(reply)?.code);
}

test('removing a member ends their open subscription, on every server', async () => {
  const { owner, other, teamId } = await newTeam();
  await admit(owner, teamId, 'VIEWER', other);
  const remove = () => owner.ask(REMOVE, { teamId, userId: other.userId });
  expect(await endOfSubscription(other.headers, teamId, remove)).toEqual(['NOT_FOUND']);
});

test('a key is kept only as a hash, and revoking it ends its open subscription', async () => {
  const { owner, other, teamId } = await newTeam();
  const { id, key } = await owner.ask(mutation('createApiKey', 'id key'), { input: { name: 'ci' } });
  expect(JSON.stringify(await platform.sql('SELECT * FROM "ApiKey"'))).not.toContain(key.slice(-20));
  const revocation = `mutation { revokeApiKey(id: "${id}") }`;
  expect((await other.refusal(revocation)).code).toBe('NOT_FOUND');
  const headers = { authorization: `Bearer ${key}` };
  expect(await endOfSubscription(headers, teamId, () => owner.ask(revocation))).toEqual(['UNAUTHENTICATED']);
  expect(await new Client(platform.url, headers).ask('{ viewer { id } }')).toBeNull();
});
