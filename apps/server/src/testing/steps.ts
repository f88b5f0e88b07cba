import type { Role } from '@cordon/store';
import type { Client, Json } from './client.ts';

/** Sensor b is too weak, so the optimum is 3. */
export const FENCE = {
  format: 'cordon.scenario/1',
  name: 'North fence',
  belt: { length: 100, width: 20 },
  k: 1,
  mobileRadius: 10,
  minEnergy: 0.2,
  allowDirect: true,
  sensors: [
    { id: 'a', x: 10, y: 10, radius: 10, energy: 0.9 },
    { id: 'b', x: 50, y: 10, radius: 10, energy: 0.1 },
    { id: 'c', x: 90, y: 10, radius: 10 },
  ],
  mobiles: [{ id: 'm1', x: 30, y: 0, maxTravel: 200 }],
};

/** A mutation that takes `input`, such as `mutation('startRun', 'id state')`. */
export function mutation(name: string, selection = 'id'): string {
  return `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { ${name}(input: $input) { ${selection} } }`;
}

/** Runs such a mutation, and gives the id of what it made. */
export async function make(client: Client, name: string, input: object): Promise<string> {
  return (await client.ask(mutation(name), { input })).id;
}

export async function teamWithFence(owner: Client): Promise<{ teamId: string; scenarioId: string }> {
  const teamId = await make(owner, 'createTeam', { name: 'Field team' });
  return { teamId, scenarioId: await make(owner, 'createScenario', { teamId, document: FENCE }) };
}

export async function invite(owner: Client, teamId: string, role: Role): Promise<Json> {
  return owner.ask(mutation('createInvitation', 'id token url'), { input: { teamId, role } });
}

export async function admit<Newcomer extends Client>(
  owner: Client,
  teamId: string,
  role: Role,
  newcomer: Newcomer,
): Promise<Newcomer> {
  const { token } = await invite(owner, teamId, role);
  await newcomer.ask('mutation ($token: String!) { acceptInvitation(token: $token) { id } }', { token });
  return newcomer;
}

/** Follows a run or an experiment to its end, and gives its last value. */
export async function ended(
  client: Client,
  subject: 'run' | 'experiment',
  id: string,
  selection = 'id',
): Promise<Json> {
  const query = `subscription ($id: ID!) { changed: ${subject}Changed(id: $id) { ${selection} } }`;
  const { data, errors } = (await Array.fromAsync(client.follow(query, { id }))).at(-1) ?? {};
  if (errors) throw new Error(JSON.stringify(errors));
  return data.changed;
}
