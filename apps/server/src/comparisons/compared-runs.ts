import type { ComparisonFormat } from '@cordon/stats';
import { Prisma } from '@cordon/store';
import { download, type Download } from '../graphql/download.ts';
import type { Services } from '../services.ts';
import type { Findings, StoredRuns } from './tasks.ts';

const { sql } = Prisma;

type Scenario = StoredRuns['scenarios'][number] & { readonly scenarioId: string; readonly version: number };

export interface Snapshot extends StoredRuns {
  readonly scenarios: readonly Scenario[];
  readonly unfinished: number;
}

/** A set of runs, read once and compared when first asked, so that every field of a reply tells of the same moment. */
export class ComparedRuns {
  readonly #services: Services;
  readonly #title: string;
  readonly #where: Prisma.Sql;
  #snapshot?: Promise<Snapshot>;
  #findings?: Promise<Findings>;

  /** `where` is a condition on a table of runs named `item`. */
  constructor(services: Services, title: string, where: Prisma.Sql) {
    this.#services = services;
    this.#title = title;
    this.#where = where;
  }

  snapshot(): Promise<Snapshot> {
    return (this.#snapshot ??= readRuns(this.#services, this.#where));
  }

  findings(): Promise<Findings> {
    return (this.#findings ??= this.snapshot().then((runs) => this.#services.threads.run('findDifferences', runs)));
  }

  async export(format: ComparisonFormat): Promise<Download> {
    return download(
      this.#title,
      format,
      await this.#services.threads.run('exportComparison', await this.snapshot(), format),
    );
  }
}

export function inExperiment(id: string): Prisma.Sql {
  return sql`item."experimentId" = ${id}::uuid`;
}

export function amongRuns(ids: readonly string[]): Prisma.Sql {
  return sql`item.id = ANY (${ids}::uuid[])`;
}

/** A `RunRecord` of @cordon/stats, or null for a run that has not ended. */
const RECORD = sql`CASE WHEN state NOT IN ('QUEUED', 'RUNNING') THEN json_build_object(
  'scenario', "scenarioVersionId",
  'solver', json_build_object('id', solver, 'version', "solverVersion", 'params', params),
  'outcome', CASE
    WHEN state = 'CANCELLED' THEN 'cancelled' WHEN declined THEN 'declined' WHEN state = 'FAILED' THEN 'failed'
    WHEN status = 'infeasible' THEN 'infeasible' ELSE 'solved' END,
  'seed', seed, 'repeat', repeat, 'reason', failure, 'selfReported', "selfReported",
  'mobileCount', "mobileCount", 'lowerBound', "lowerBound", 'solveMs', "solveMs",
  'evaluations', evaluations, 'iterations', iterations, 'bestIteration', "bestIteration",
  'trace', coalesce((SELECT trace FROM "RunOutput" WHERE "runId" = item.id AND state = 'SUCCEEDED'), '[]')
)::text END`;

async function readRuns({ store: { pool, prisma } }: Services, where: Prisma.Sql): Promise<Snapshot> {
  // Through pg, which takes rows as they arrive. Prisma would convert them all in one turn of the event loop.
  const query = sql`SELECT "scenarioVersionId" AS "versionId", ${RECORD} AS record FROM "Run" item WHERE ${where} ORDER BY id`;
  const { rows } = await pool.query<{ versionId: string; record: string | null }>(query.text, query.values);
  const versionIds = [...new Set(rows.map(({ versionId }) => versionId))];
  const scenarios = await prisma.$queryRaw<Scenario[]>`
    SELECT version.id, "scenarioId", name, number AS version, "sensorCount", k
    FROM "ScenarioVersion" version JOIN "Scenario" scenario ON scenario.id = "scenarioId"
    WHERE version.id = ANY (${versionIds}::uuid[])`;
  const runs = rows.flatMap(({ record }) => record ?? []);
  return { runs, scenarios, unfinished: rows.length - runs.length };
}
