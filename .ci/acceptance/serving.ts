import { spawn } from 'node:child_process';
import { vi } from 'vitest';
import { type Api, enter, OWNER } from '../../apps/cli/src/platform/testing/api.ts';
import { Cordon, PATIENCE } from '../../apps/cli/src/platform/testing/machine.ts';
import { NEWCOMER_ENVIRONMENT } from './newcomer.ts';

export interface Served extends AsyncDisposable {
  readonly cordon: Cordon;
  readonly url: string;
}

/** Starts `cordon serve` through a launcher, which takes the machine's own Node from its first line. */
export async function serve(launcher: string, folder: string): Promise<Served> {
  const env = { ...NEWCOMER_ENVIRONMENT, PORT: '0', CORDON_DATA_DIR: 'data' };
  const cordon = new Cordon(spawn(launcher, ['serve'], { cwd: folder, env }));
  try {
    return { cordon, url: await cordon.ready(), [Symbol.asyncDispose]: () => cordon.dispose() };
  } catch (error) {
    await cordon.dispose();
    throw error;
  }
}

export async function createFirstAccount({ cordon, url }: Served): Promise<Api> {
  return enter(url, 'sign-up', { ...OWNER, token: await cordon.prints(/\/setup\?token=(\S+)/) });
}

/** Stores a scenario in a new team, has the worker solve it, and gives the id of the finished run. */
export async function solveThrough(api: Api, document: unknown, solver: string): Promise<string> {
  const create = async (call: string, declarations: string, variables: object): Promise<string> =>
    (await api<{ made: { id: string } }>(`mutation (${declarations}) { made: ${call} { id } }`, variables)).made.id;

  const team = await create('createTeam(input: { name: $name })', '$name: String!', { name: solver });
  const scenario = await create(
    'createScenario(input: { teamId: $team, document: $document })',
    '$team: ID!, $document: JSON!',
    { team, document },
  );
  const id = await create(
    'startRun(input: { scenarioId: $scenario, solver: $solver })',
    '$scenario: ID!, $solver: String!',
    {
      scenario,
      solver,
    },
  );
  await vi.waitUntil(async () => !['QUEUED', 'RUNNING'].includes((await readRun(api, id)).state), PATIENCE);
  return id;
}

export async function readRun(api: Api, id: string): Promise<{ state: string }> {
  const query = 'query ($id: ID!) { run(id: $id) { state failure mobileCount lowerBound result } }';
  return (await api<{ run: { state: string } }>(query, { id })).run;
}
