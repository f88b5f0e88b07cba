import { InputError, parseResult, parseScenario, type Scenario, verifyResult } from '@cordon/core';
import type pg from 'pg';
import type { Run } from '../generated/client.ts';
import { resultColumns } from '../queue/outcome.ts';
import { STAGING } from './take-in.ts';

/** A result can be as large as its scenario, so fewer of a large one's are read at once. */
const BATCH_BYTES = 2 ** 24;
const MAX_BATCH = 500;

/** A file can be edited, so its scenarios are checked and its plans verified as if they were new. */
export async function checkDocuments(client: pg.Client): Promise<void> {
  const versions = await client.query<{ id: string }>(`SELECT id FROM ${STAGING}."ScenarioVersion"`);
  for (const { id } of versions.rows) {
    const { rows } = await client.query<{ text: string }>(
      `SELECT text FROM ${STAGING}."ScenarioDocument" WHERE "versionId" = $1`,
      [id],
    );
    const text = rows[0]?.text ?? '';
    const scenario = naming(`The scenario version ${id}`, () => parseScenario(JSON.parse(text)));
    await checkResults(client, id, scenario, Math.min(MAX_BATCH, Math.ceil(BATCH_BYTES / text.length)));
  }
}

async function checkResults(client: pg.Client, versionId: string, scenario: Scenario, batch: number): Promise<void> {
  await client.query(
    `DECLARE results CURSOR FOR
     SELECT run.*, result FROM ${STAGING}."Run" run LEFT JOIN ${STAGING}."RunOutput" ON "runId" = id
     WHERE "scenarioVersionId" = $1 AND state = 'SUCCEEDED'`,
    [versionId],
  );
  for (let more = true; more;) {
    const { rows } = await client.query<Run & { result: unknown }>(`FETCH ${batch} FROM results`);
    for (const run of rows) naming(`The result of the run ${run.id}`, () => checkResult(scenario, run));
    more = rows.length === batch;
  }
  await client.query('CLOSE results');
}

function checkResult(scenario: Scenario, run: Run & { result: unknown }): void {
  const result = parseResult(run.result);
  const faults = verifyResult(scenario, result);
  for (const [column, value] of Object.entries(resultColumns(result))) {
    const listed = run[column as keyof ReturnType<typeof resultColumns>];
    if (listed !== value) faults.push(`${column}: it is ${value}, but the run says ${listed}.`);
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
}

function naming<Value>(subject: string, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    throw new InputError(`${subject} is not valid. Export the team again.\n${error.message}`);
  }
}
