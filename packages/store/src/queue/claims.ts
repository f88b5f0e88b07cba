import type { RelocationObjective, TraceEntry } from '@cordon/core';
import type { JobAttempt } from 'pg-boss';
import type { Run } from '../generated/client.ts';
import { cordonVersion } from '../installation.ts';
import { type Jobs, QUEUE, solverGroup } from './jobs.ts';
import { type Ending, endingColumns } from './outcome.ts';
import { CLAIM, FIND_CLAIMABLE, FINISH, HAND_BACK, REPORT_TRACE, WAKE_WORKERS } from './statements.ts';
import type { WorkerProfile } from './workers.ts';

/** A worker's hold on a run. It lapses unless renewed. */
export type Lease = JobAttempt;

type Request = Pick<Run, 'scenarioVersionId' | 'solver' | 'params' | 'seed' | 'timeLimitSeconds' | 'certificate'>;

/** A run that is RUNNING in this worker's name. */
export interface Attempt extends Lease, Request {
  readonly relocate: RelocationObjective | 'none';
  /** How many workers have died while they had it. */
  readonly crashes: number;
}

export interface Batch {
  readonly attempts: Attempt[];
  /** A run with one try left. Claim it with `claimAlone` once nothing else is running, so that a crash is surely its own. */
  readonly suspect?: Lease;
  /** No more jobs were waiting. */
  readonly drained: boolean;
}

export const MAX_CRASHES = 3;

/** One worker's side of the queue. */
export class Claims {
  readonly #jobs: Jobs;
  readonly #workerName: string;
  readonly #ownGroups: Set<string>;
  /** pg-boss can only be told which groups to skip, and the worker learns these by meeting them. */
  readonly #foreignGroups = new Set<string>();

  constructor(jobs: Jobs, worker: Pick<WorkerProfile, 'name' | 'solvers'>) {
    this.#jobs = jobs;
    this.#workerName = worker.name;
    this.#ownGroups = new Set(worker.solvers.map(({ id, version }) => solverGroup(id, version)));
  }

  /** Claims up to `count` runs, in the order of their turns. */
  async take(count: number): Promise<Batch> {
    const ignoreGroups = [...this.#foreignGroups];
    const fetched = await this.#jobs.boss.fetch(QUEUE, { batchSize: count, ignoreGroups, includeMetadata: true });
    const own: Lease[] = [];
    const foreign: Lease[] = [];
    for (const { id, retryCount, groupId } of fetched.sort((a, b) => b.priority - a.priority)) {
      const isOwn = this.#ownGroups.has(groupId ?? '');
      if (!isOwn) this.#foreignGroups.add(groupId ?? '');
      (isOwn ? own : foreign).push({ id, retryCount });
    }

    const attempts = await this.#claim(own, MAX_CRASHES - 1);
    const unclaimed = await this.#dropFinished([...without(own, attempts), ...foreign]);
    const suspect = without(unclaimed, foreign).at(0);
    await this.handBack(unclaimed.filter((lease) => lease !== suspect));
    return { attempts, suspect, drained: fetched.length < count };
  }

  /** Gives nothing if the run was cancelled while it waited. */
  claimAlone(suspect: Lease): Promise<Attempt[]> {
    return this.#claim([suspect], null);
  }

  /** Returns the leases that could not be renewed: their runs were cancelled, or have gone to another worker. */
  async renew<Held extends Lease>(leases: readonly Held[]): Promise<Held[]> {
    if (leases.length === 0) return [];
    const { settled = [] } = await this.#jobs.boss.touch(QUEUE, [...leases]);
    // A worker that lost a run may have fetched it again, and then only its newer lease counts.
    const superseded = (old: Lease): boolean => leases.some((it) => it.id === old.id && it.retryCount > old.retryCount);
    return leases.filter((lease) => !settled.includes(lease.id) || superseded(lease));
  }

  async loadScenario({ scenarioVersionId }: Attempt): Promise<string> {
    const { rows } = await this.#jobs.pool.query<{ text: string }>(
      'SELECT text FROM "ScenarioDocument" WHERE "versionId" = $1',
      [scenarioVersionId],
    );
    if (rows.length === 0) throw new Error('The scenario has been deleted.');
    return rows[0].text;
  }

  async reportTrace(lease: Lease, trace: readonly TraceEntry[]): Promise<void> {
    await this.#query(REPORT_TRACE, [lease], JSON.stringify(trace));
  }

  /** Returns the ids of the runs that took their ending. The others are no longer this worker's. Safe to repeat. */
  async finish(finished: readonly { lease: Lease; ending: Ending }[]): Promise<string[]> {
    const leases = finished.map(({ lease }) => lease);
    const results = finished.map(({ ending }) => (ending.kind === 'solved' ? ending.result : null));
    const rows = await this.#query(
      FINISH,
      leases,
      finished.map(({ ending }) => JSON.stringify(endingColumns(ending))),
      results.map((result) => result && JSON.stringify(result.trace)),
      results.map((result) => result && JSON.stringify(result)),
    );
    await this.#jobs.boss.deleteJob(QUEUE, leases);
    return rows.map(({ id }) => id);
  }

  /** The runs keep their turns, and no crash is counted. */
  async handBack(leases: readonly Lease[]): Promise<void> {
    if (leases.length === 0) return;
    await this.#query(HAND_BACK, leases);
    await this.#jobs.boss.fail(QUEUE, [...leases]);
    await this.#jobs.pool.query(WAKE_WORKERS);
  }

  async #claim(leases: readonly Lease[], passOverAtCrashes: number | null): Promise<Attempt[]> {
    const rows = await this.#query<Attempt>(CLAIM, leases, this.#workerName, cordonVersion, passOverAtCrashes);
    const claimed = new Map(rows.map((row) => [row.id, row]));
    return leases.flatMap((lease) => {
      const run = claimed.get(lease.id);
      return run ? { ...run, ...lease } : [];
    });
  }

  /** Deletes the jobs of runs that are finished or deleted, and returns the other leases. */
  async #dropFinished(leases: readonly Lease[]): Promise<Lease[]> {
    const finished = without(leases, await this.#query(FIND_CLAIMABLE, leases));
    if (finished.length > 0) await this.#jobs.boss.deleteJob(QUEUE, finished);
    return without(leases, finished);
  }

  async #query<Row extends { id: string }>(text: string, leases: readonly Lease[], ...more: unknown[]): Promise<Row[]> {
    if (leases.length === 0) return [];
    const values = [leases.map(({ id }) => id), leases.map(({ retryCount }) => retryCount + 1), ...more];
    return (await this.#jobs.pool.query<Row>(text, values)).rows;
  }
}

function without(leases: readonly Lease[], others: readonly { id: string }[]): Lease[] {
  const ids = new Set(others.map(({ id }) => id));
  return leases.filter(({ id }) => !ids.has(id));
}
