// What a worker writes to runs. Each is one statement, never a transaction, so a frozen worker holds no lock. Each takes
// runs by id ($1) and attempt ($2). The attempt is the token: it rises whenever the job is fetched, and a write that
// carries an old one changes nothing.
import { notifyRunChange, notifyWorkers } from '../notices/channels.ts';

/** Runs are locked in the order of their ids, so that no two statements deadlock. */
function lockRuns(condition: string): string {
  return `
    SELECT run.id AS run_id, token, place::int
    FROM unnest($1::uuid[], $2::int[]) WITH ORDINALITY AS given (id, token, place) JOIN "Run" run USING (id)
    WHERE ${condition} ORDER BY run.id FOR NO KEY UPDATE OF run`;
}

const HELD = lockRuns(`state = 'RUNNING' AND attempt = token`);
const CLAIMABLE = `state IN ('QUEUED', 'RUNNING') AND attempt < token`;

/** A run that is still RUNNING when its job comes round again has lost a worker that no one has counted yet. */
const CRASHES = `crashes + (state = 'RUNNING')::int`;

/** $3 the worker's name, $4 Cordon's version, $5 a count of crashes at which a run is passed over. */
export const CLAIM = `
  WITH claimable AS (${lockRuns(`${CLAIMABLE} AND ${CRASHES} IS DISTINCT FROM $5::int`)}),
  old_traces AS (DELETE FROM "RunOutput" USING claimable WHERE "runId" = run_id)
  UPDATE "Run"
  SET state = 'RUNNING', attempt = token, crashes = ${CRASHES}, worker = $3, "cordonVersion" = $4, "startedAt" = now()
  FROM claimable WHERE id = run_id
  RETURNING id, "scenarioVersionId", solver, params, seed, "timeLimitSeconds", relocate, certificate, crashes,
    ${notifyRunChange()}`;

export const FIND_CLAIMABLE = `
  SELECT id FROM unnest($1::uuid[], $2::int[]) AS given (id, token) JOIN "Run" USING (id) WHERE ${CLAIMABLE}`;

/** $3 the trace. */
export const REPORT_TRACE = `
  WITH held AS (${HELD}),
  output AS (
    INSERT INTO "RunOutput" ("runId", trace) SELECT run_id, $3::json FROM held
    ON CONFLICT ("runId") DO UPDATE SET trace = excluded.trace
  )
  SELECT ${notifyRunChange()} FROM "Run" JOIN held ON id = run_id`;

const ENDING = `state, declined, failure, status, "mobileCount", "lowerBound", gap, "solveMs", evaluations, iterations,
  "bestIteration"`;

/** For each run: $3 the columns of its ending, $4 its trace, $5 its result or null. */
export const FINISH = `
  WITH held AS (${HELD}),
  endings AS (
    SELECT run_id, ending, trace, result
    FROM unnest($3::json[], $4::json[], $5::json[]) WITH ORDINALITY AS given (ending, trace, result, place)
    JOIN held USING (place)
  ),
  outputs AS (
    INSERT INTO "RunOutput" ("runId", trace, result) SELECT run_id, trace, result FROM endings WHERE result IS NOT NULL
    ON CONFLICT ("runId") DO UPDATE SET trace = excluded.trace, result = excluded.result
  )
  UPDATE "Run" SET "finishedAt" = now(), (${ENDING}) = (SELECT ${ENDING} FROM json_populate_record(NULL::"Run", ending))
  FROM endings WHERE id = run_id
  RETURNING id, ${notifyRunChange()}`;

export const HAND_BACK = `
  WITH held AS (${HELD}),
  old_traces AS (DELETE FROM "RunOutput" USING held WHERE "runId" = run_id)
  UPDATE "Run" SET state = 'QUEUED', worker = NULL, "startedAt" = NULL FROM held WHERE id = run_id
  RETURNING ${notifyRunChange()}`;

export const WAKE_WORKERS = `SELECT ${notifyWorkers('queued')}`;
