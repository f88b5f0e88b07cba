import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { withConnection } from '@cordon/store';
import { startScratchPostgres } from '@cordon/store/testing';
import { LAUNCHER } from '../../harness/programs.ts';

const ACCOUNT = { name: 'Bench', email: 'bench@example.com', password: 'only for the benchmark' };
const JSON_BODY = { 'content-type': 'application/json' };

/** `cordon serve` on a Postgres that syncs its commits, with a key and an empty team. */
export class Served implements AsyncDisposable {
  readonly #parts = new AsyncDisposableStack();
  #url = '';
  #credentials: Record<string, string> = {};
  databaseUrl = '';
  teamId = '';

  static async start(threads: number): Promise<Served> {
    const served = new Served();
    await served.#open(threads).catch(async (error: unknown) => {
      await served[Symbol.asyncDispose]();
      throw error;
    });
    return served;
  }

  async #open(threads: number): Promise<void> {
    this.databaseUrl = this.#parts.adopt(await startScratchPostgres({ durable: true }), (it) => it.stop()).url;
    const env = {
      PORT: '0',
      DATABASE_URL: this.databaseUrl,
      CORDON_WORKERS: String(threads),
      CORDON_LOG_LEVEL: 'warn',
    };
    const child = spawn(process.execPath, [LAUNCHER, 'serve'], { env, stdio: ['ignore', 'pipe', 2, 'ipc'] });
    this.#parts.defer(async () => {
      if (child.kill()) await once(child, 'exit');
    });
    let setup: URL | undefined;
    for await (const line of createInterface(child.stdout!)) {
      setup = URL.parse(/first account at (\S+)/.exec(line)?.[1] ?? '') ?? undefined;
      if (setup) break;
    }
    if (!setup) throw new Error('cordon serve did not start.');
    this.#url = setup.origin;

    const body = JSON.stringify({ ...ACCOUNT, token: setup.searchParams.get('token') });
    const { headers } = await fetch(`${this.#url}/api/auth/sign-up/email`, {
      method: 'POST',
      headers: JSON_BODY,
      body,
    });
    this.#credentials = { cookie: headers.getSetCookie()[0].split(';')[0] };
    const { key } = await this.ask<{ key: string }>('mutation { createApiKey(input: { name: "bench" }) { key } }');
    this.#credentials = { authorization: `Bearer ${key}` };
    const [examples] = await this.sql<{ id: string }>('SELECT id FROM "Experiment"');
    await this.ask(`mutation { cancelExperiment(id: "${examples.id}") { id } }`);
    this.teamId = await this.make('createTeam', { name: 'Bench' });
  }

  /** The value of the operation's first field. Throws on any error. */
  async ask<Data>(query: string, variables?: object): Promise<Data> {
    const request = { method: 'POST', headers: { ...JSON_BODY, ...this.#credentials } };
    const response = await fetch(`${this.#url}/graphql`, { ...request, body: JSON.stringify({ query, variables }) });
    const { data, errors } = (await response.json()) as { data: Record<string, Data>; errors?: unknown };
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0];
  }

  /** Runs a mutation that takes `input`, and gives the id of what it made. */
  async make(name: string, input: object): Promise<string> {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    return (await this.ask<{ id: string }>(`mutation ($input: ${type}!) { ${name}(input: $input) { id } }`, { input }))
      .id;
  }

  addScenario(options: { sensors: number; k?: number; seed?: number }): Promise<string> {
    const belt = { length: 500, width: 100, radius: 10, k: 2 };
    return this.make('generateScenario', { teamId: this.teamId, options: { ...belt, ...options } });
  }

  startExperiment(scenarioIds: string[], solvers: object[], repeats: number): Promise<string> {
    return this.make('startExperiment', { teamId: this.teamId, name: 'Bench', scenarioIds, solvers, repeats });
  }

  async sql<Row>(text: string, ...values: unknown[]): Promise<Row[]> {
    return (await withConnection(this.databaseUrl, (client) => client.query(text, values))).rows;
  }

  /** Waits until the queue is empty, and checks that this many of the team's runs have succeeded. */
  async drained(succeeded: number): Promise<void> {
    await withConnection(this.databaseUrl, async (client) => {
      const count = async (where: string): Promise<number> =>
        (await client.query(`SELECT count(*)::int FROM "Run" WHERE "teamId" = $1 AND ${where}`, [this.teamId])).rows[0]
          .count;
      while ((await count(`state IN ('QUEUED', 'RUNNING')`)) > 0) await client.query('SELECT pg_sleep(0.025)');
      if ((await count(`state = 'SUCCEEDED'`)) !== succeeded) throw new Error('Some runs did not succeed.');
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#parts.disposeAsync();
  }
}
