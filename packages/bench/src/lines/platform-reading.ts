import { costRow, formatMs, type Line, type Row } from '../harness/line.ts';
import { checkAgreement, timed } from '../harness/measure.ts';
import { Served } from './platform/served.ts';

const SHORT = { agents: 5, maxIterations: 10 };
const SOLVERS = [
  { solver: 'exact' },
  { solver: 'greedy' },
  { solver: 'pgsa', params: SHORT },
  { solver: 'gsa', params: SHORT },
];
const RUN_FIELDS = 'id solver state mobileCount gap solveMs createdAt scenario { name }';

/** Really runs 1,000: ten scenarios, four solvers and 25 repeats. */
async function thousandRuns(served: Served): Promise<{ scenarioIds: string[]; experimentId: string }> {
  const scenarioIds: string[] = [];
  for (let seed = 1; seed <= 10; seed++) scenarioIds.push(await served.addScenario({ sensors: 40 + 10 * seed, seed }));
  const experimentId = await served.startExperiment(scenarioIds, SOLVERS, 25);
  await served.drained(1000);
  return { scenarioIds, experimentId };
}

/** Stores `copies` more of the experiment's runs, outside it, as if they had been run again. */
async function multiply(served: Served, experimentId: string, copies: number): Promise<void> {
  await served.sql(
    `WITH copy AS (
       SELECT run.id AS original, uuidv7() AS id, round, run FROM "Run" run, generate_series(1, $2::int) round
       WHERE "experimentId" = $1 ORDER BY round, run.id
     ), runs AS (
       INSERT INTO "Run" SELECT (jsonb_populate_record(run, jsonb_build_object(
         'id', id, 'experimentId', null, 'groupId', first_value(id) OVER (PARTITION BY round, (run)."groupId")))).*
       FROM copy
     )
     INSERT INTO "RunOutput" ("runId", trace, result)
     SELECT id, trace, result FROM copy JOIN "RunOutput" ON "runId" = original`,
    experimentId,
    copies,
  );
  await served.sql('VACUUM ANALYZE');
}

const paging: Line = {
  id: 'platform-page',
  async run() {
    await using served = await Served.start(2);
    const { scenarioIds, experimentId } = await thousandRuns(served);
    const filter = `filter: { scenarioId: "${scenarioIds[3]}", solvers: ["pgsa"], states: [SUCCEEDED] }`;
    const pages = {
      'a filtered page of 50 runs': `runs(${filter}) { nodes { ${RUN_FIELDS} } }`,
      'a page sorted by time': `runs(filter: { solvers: ["pgsa"] }, sort: SOLVE_MS) { nodes { ${RUN_FIELDS} } }`,
      'a page of groups of repeats': `runGroups { nodes { mean firstRun { ${RUN_FIELDS} } } }`,
      'that page, with the count of all groups': `runGroups { totalCount nodes { mean firstRun { ${RUN_FIELDS} } } }`,
    };
    async function timeEach(): Promise<number[]> {
      const times: number[] = [];
      for (const page of Object.values(pages)) {
        const read = (): Promise<unknown> => served.ask(`{ team(id: "${served.teamId}") { ${page} } }`);
        times.push((await timed(read, { repeats: 100, warmUps: 300 })).ms);
      }
      return times;
    }
    await multiply(served, experimentId, 9);
    const few = await timeEach();
    await multiply(served, experimentId, 90);
    const many = await timeEach();
    return Object.keys(pages).map((work, index) =>
      costRow(
        `${work}, 100,000 stored`,
        many[index],
        { name: '10,000 stored', ms: few[index] },
        index < 2 ? 2 : undefined,
      ),
    );
  },
};

const comparing: Line = {
  id: 'platform-comparison',
  async run() {
    await using served = await Served.start(2);
    const { experimentId } = await thousandRuns(served);
    async function timeFor(runs: number): Promise<number> {
      const query = `{ team(id: "${served.teamId}") { comparison(filter: {}) { runCount verdict rows { mean } scenarioTests { p } } } }`;
      const { ms, value } = await timed(() => served.ask<{ comparison: { runCount: number } }>(query), {
        repeats: 7,
        warmUps: 3,
      });
      checkAgreement('Runs compared', value.comparison.runCount, runs);
      return ms;
    }
    const few = await timeFor(1000);
    await multiply(served, experimentId, 9);
    return [costRow('a comparison of 10,000 runs', await timeFor(10_000), { name: '1,000 runs', ms: few }, 12)];
  },
};

const CLIENTS = 50;
const READS_EACH = 40;

const underLoad: Line = {
  id: 'platform-load',
  async run(): Promise<Row[]> {
    await using served = await Served.start(2);
    const { scenarioIds } = await thousandRuns(served);
    const query = `{ team(id: "${served.teamId}") { runs(first: 20) { nodes { ${RUN_FIELDS} } } } }`;
    let errors = 0;
    async function latencies(): Promise<string> {
      const times: number[] = [];
      const client = async (): Promise<void> => {
        for (let read = 0; read < READS_EACH; read++)
          times.push((await timed(() => served.ask(query).catch(() => errors++))).ms);
      };
      await Promise.all(Array.from({ length: CLIENTS }, client));
      times.sort((a, b) => a - b);
      return `p50 ${formatMs(times[times.length / 2])}, p99 ${formatMs(times[0.99 * times.length])}`;
    }

    await latencies();
    const idle = await latencies();
    const endless = { solver: 'pgsa', params: { minIterations: 100_000, maxIterations: 100_000 } };
    await served.startExperiment(scenarioIds, [endless], 10);
    const running = async (): Promise<number> => (await served.sql(`SELECT FROM "Run" WHERE state = 'RUNNING'`)).length;
    while ((await running()) < 2) await served.sql('SELECT pg_sleep(0.1)');
    const busy = await latencies();
    checkAgreement('Busy threads', await running(), 2);
    const work = '50 clients reading without pause, both worker threads busy';
    return [
      { work, ours: busy, peer: `idle: ${idle}`, figure: `${errors} errors`, target: 'no errors', met: errors === 0 },
    ];
  },
};

export const lines: Line[] = [paging, comparing, underLoad];
