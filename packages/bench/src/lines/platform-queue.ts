import { PgBoss } from 'pg-boss';
import type { Line, Row } from '../harness/line.ts';
import { median, timed } from '../harness/measure.ts';
import { Served } from './platform/served.ts';

const RUNS = 1000;
const CLIENTS = 10;
const PEER_BATCH = 100;
const ROUNDS = 5;

async function fromClients(send: (index: number) => Promise<unknown>): Promise<void> {
  const share = async (client: number): Promise<void> => {
    for (let index = client; index < RUNS; index += CLIENTS) await send(index);
  };
  await Promise.all(Array.from({ length: CLIENTS }, (_, client) => share(client)));
}

/** pg-boss at its quickest: whole batches, with no pause between them. */
async function drain(boss: PgBoss): Promise<void> {
  for (let left = RUNS; left > 0;) {
    const jobs = await boss.fetch('empty', { batchSize: PEER_BATCH });
    await boss.complete(
      'empty',
      jobs.map(({ id }) => id),
    );
    left -= jobs.length;
  }
}

async function rateRow(work: string, ours: () => Promise<unknown>, peer: () => Promise<unknown>): Promise<Row> {
  const rounds: number[][] = [];
  for (let round = 0; round <= ROUNDS; round++) rounds.push([(await timed(ours)).ms, (await timed(peer)).ms]);
  const [ourRate, peerRate] = [0, 1].map((side) => (1000 * RUNS) / median(rounds.slice(1).map((times) => times[side])));
  return {
    work,
    ours: `${Math.round(ourRate)} a second`,
    peer: `pg-boss, empty jobs: ${Math.round(peerRate)} a second`,
    figure: `${Math.round((100 * ourRate) / peerRate)}% of its rate`,
    target: '≥ 15%',
    met: ourRate >= 0.15 * peerRate,
  };
}

const throughput: Line = {
  id: 'platform-queue',
  async run() {
    await using parts = new AsyncDisposableStack();
    const served = parts.use(await Served.start(2));
    const boss = parts.adopt(new PgBoss({ connectionString: served.databaseUrl, schema: 'peer' }), (it) => it.stop());
    await boss.start();
    await boss.createQueue('empty');
    const scenarioId = await served.addScenario({ sensors: 60 });
    let started = 0;
    const finished = (): Promise<void> => served.drained((started += RUNS));

    return [
      await rateRow(
        '1,000 `exact` runs of 60 sensors, as one experiment',
        () => served.startExperiment([scenarioId], [{ solver: 'exact' }], RUNS).then(finished),
        () =>
          boss
            .insert(
              'empty',
              Array.from({ length: RUNS }, () => ({})),
            )
            .then(() => drain(boss)),
      ),
      await rateRow(
        'the same, a request for each, from 10 clients',
        () => fromClients((seed) => served.make('startRun', { scenarioId, seed })).then(finished),
        () => fromClients(() => boss.send('empty')).then(() => drain(boss)),
      ),
    ];
  },
};

export const lines: Line[] = [throughput];
