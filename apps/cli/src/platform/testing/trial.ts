import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { generateScenario, type Result } from '@cordon/core';
import { BUILT_IN_SOLVERS, findSolver, loadPlugin, runSolver } from '@cordon/runner';
import { createLogger, installationPath, openStore, type Run, withConnection } from '@cordon/store';
import { addTeam, type SampleTeam } from '@cordon/store/testing';
import { expect, vi } from 'vitest';
import { apiAt } from './api.ts';
import { type Machine, PATIENCE } from './machine.ts';

const PLUGIN = installationPath('apps', 'worker', 'src', 'fixtures', 'test-solvers.js');
const SCENARIO = generateScenario({ sensors: 30, mobiles: 20, length: 300, width: 40, radius: 10, k: 2 });
const SOLVERS = [
  { solver: 'exact' },
  { solver: 'gated' },
  { solver: 'pgsa', params: { agents: 5, maxIterations: 10 } },
];
const REPEATS = 4;

/** Notes every write that ends a run, so that a second one shows even if it wrote the same result. */
const COUNT_ENDINGS = `
  CREATE TABLE endings (run uuid);
  CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN INSERT INTO endings VALUES (NEW.id); RETURN NULL; END';
  CREATE TRIGGER note_ending AFTER UPDATE ON "Run"
    FOR EACH ROW WHEN (NEW."finishedAt" IS NOT NULL) EXECUTE FUNCTION note_ending()`;

const gateOf = (machine: Machine): string => path.join(machine.folder, 'gate');

export function testSolversOn(machine: Machine): Record<string, string> {
  return { CORDON_PLUGINS: PLUGIN, CORDON_TEST_GATE: gateOf(machine) };
}

/**
 * Experiments for a fault to strike. Their `gated` runs stay in progress until the gate opens, so a fault always lands
 * in mid-experiment, however slow the machine.
 */
export class Trial {
  readonly #gate: string;
  readonly #databaseUrl: string;
  readonly #team: SampleTeam;
  readonly #key: string;
  #experimentId = '';

  private constructor(machine: Machine, databaseUrl: string, team: SampleTeam, key: string) {
    [this.#gate, this.#databaseUrl, this.#team, this.#key] = [gateOf(machine), databaseUrl, team, key];
  }

  static async prepare(machine: Machine, databaseUrl: string): Promise<Trial> {
    const store = await openStore(databaseUrl, createLogger('silent'));
    const team = await addTeam(store, 'Team', SCENARIO);
    const key = `cordon_${randomUUID()}`;
    const keyHash = createHash('sha256').update(key).digest('hex');
    await store.prisma.apiKey.create({ data: { userId: team.ownerId, name: 'Trial', prefix: 'cordon_', keyHash } });
    await store.pool.query(COUNT_ENDINGS);
    await store.close();
    return new Trial(machine, databaseUrl, team, key);
  }

  /** Starts an experiment through the server, and waits until each of `threads` is in the middle of a run. */
  async begin(serverUrl: string, threads: number): Promise<Run[]> {
    fs.rmSync(this.#gate, { force: true });
    const { teamId, scenarioId } = this.#team;
    const input = { teamId, name: 'Trial', scenarioIds: [scenarioId], solvers: SOLVERS, repeats: REPEATS, seed: 7 };
    const { startExperiment } = await this.#ask<{ startExperiment: { id: string } }>(
      serverUrl,
      'mutation ($input: StartExperimentInput!) { startExperiment(input: $input) { id } }',
      { input },
    );
    this.#experimentId = startExperiment.id;
    return vi.waitFor(async () => {
      const solving = (await this.runs()).filter(({ state, trace, solver }) => {
        return solver === 'gated' && state === 'RUNNING' && trace;
      });
      expect(solving).toHaveLength(threads);
      return solving;
    }, PATIENCE);
  }

  openGate(): void {
    fs.writeFileSync(this.#gate, '');
  }

  async runs(): Promise<(Run & { trace: unknown; result: Result; endings: number })[]> {
    const { rows } = await withConnection(this.#databaseUrl, (client) =>
      client.query(
        `SELECT *, (SELECT count(*)::int FROM endings WHERE run = id) AS endings
         FROM "Run" LEFT JOIN "RunOutput" ON "runId" = id WHERE "experimentId" = $1 ORDER BY id`,
        [this.#experimentId],
      ),
    );
    return rows;
  }

  /** The server reports every run finished, and each has ended once, with the result that it has undisturbed. */
  async expectUnharmed(serverUrl: string): Promise<void> {
    this.openGate();
    const total = SOLVERS.length * REPEATS;
    await vi.waitFor(async () => {
      const query = 'query ($id: ID!) { experiment(id: $id) { progress { total finished } } }';
      const answer = await this.#ask(serverUrl, query, { id: this.#experimentId });
      expect(answer).toEqual({ experiment: { progress: { total, finished: total } } });
    }, PATIENCE);

    const solvers = [...BUILT_IN_SOLVERS, ...(await loadPlugin(PLUGIN))];
    for (const { solver, params, seed, state, failure, endings, result } of await this.runs()) {
      expect({ state, failure, endings }).toEqual({ state: 'SUCCEEDED', failure: null, endings: 1 });
      const undisturbed = await runSolver(findSolver(solvers, solver), SCENARIO, { params, seed });
      expect(withoutTimes({ kind: 'solved', result })).toEqual(withoutTimes(undisturbed));
    }
  }

  #ask<Data>(serverUrl: string, query: string, variables: object): Promise<Data> {
    return apiAt(serverUrl, { authorization: `Bearer ${this.#key}` })<Data>(query, variables);
  }
}

function withoutTimes(outcome: object): unknown {
  return JSON.parse(JSON.stringify(outcome, (name, value) => (/^ms$|Ms$/.test(name) ? undefined : value)));
}
