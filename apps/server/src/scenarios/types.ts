import type { Scenario, ScenarioVersion } from '@cordon/store';
import { finder } from '../access/find.ts';
import { batched, present } from '../graphql/batch.ts';
import { builder, type Input, type InputFields, type OptionalInput } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { refusal } from '../graphql/errors.ts';

export const ScenarioType = builder
  .objectRef<Scenario>('Scenario')
  .implement({ description: 'A belt and its sensors, with every version that it has had.', access: 'VIEW' });

export const VersionType = builder
  .objectRef<ScenarioVersion>('ScenarioVersion')
  .implement({ description: 'A scenario as it stood at one time. It never changes.', access: 'link' });

const loadScenario = batched((prisma, ids) => prisma.scenario.findMany({ where: { id: { in: ids } } }));

export const loadVersion = batched((prisma, ids) => prisma.scenarioVersion.findMany({ where: { id: { in: ids } } }));

const loadLatest = batched(
  (prisma, ids) => prisma.$queryRaw<ScenarioVersion[]>`
    SELECT version.* FROM "Scenario" scenario
    JOIN "ScenarioVersion" version ON version."scenarioId" = scenario.id AND version.number = scenario."latestVersion"
    WHERE scenario.id = ANY (${ids}::uuid[])`,
  ({ scenarioId }) => scenarioId,
);

export const findScenario = finder('scenario', loadScenario);

export const findVersion = finder('scenario version', loadVersion);

/** By the scenario's id. */
export const findLatestVersion = finder('scenario', loadLatest);

export function latestVersionOf(context: Context, scenarioId: string): Promise<ScenarioVersion> {
  return present(loadLatest(context, scenarioId));
}

export function scenarioOf(context: Context, { scenarioId }: ScenarioVersion): Promise<Scenario> {
  return present(loadScenario(context, scenarioId));
}

/** The version with this number, or else the latest. */
export async function numberedVersion(
  context: Context,
  latest: ScenarioVersion,
  number: number | null | undefined,
): Promise<ScenarioVersion> {
  if (number == null || number === latest.number) return latest;
  const where = { scenarioId_number: { scenarioId: latest.scenarioId, number } };
  const version = await context.store.prisma.scenarioVersion.findUnique({ where });
  if (version) return version;
  throw refusal('NOT_FOUND', `This scenario has no version ${number}. Choose one from 1 to ${latest.number}.`);
}

export function versionChoice(t: InputFields): { scenarioId: Input<string>; version: OptionalInput<number> } {
  return {
    scenarioId: t.id({ required: true, description: 'The scenario.' }),
    version: t.int({ description: 'The number of its version; the latest by default.' }),
  };
}

export async function findChosenVersion(
  context: Context,
  { scenarioId, version }: { scenarioId: string; version?: number | null },
): Promise<ScenarioVersion> {
  return numberedVersion(context, await findLatestVersion(context, scenarioId), version);
}
