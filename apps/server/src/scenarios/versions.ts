import type { Scenario, ScenarioVersion, Store, Transaction } from '@cordon/store';
import { v7 as newId } from 'uuid';
import type { Author } from '../access/find.ts';
import { refusal } from '../graphql/errors.ts';
import type { Labels } from '../graphql/text-input.ts';
import type { Draft } from './draft.ts';

type NewScenario = Pick<Labels, 'name' | 'description' | 'tags' | 'message'> & { readonly forkedFromId?: string };

export function createScenario(
  { prisma }: Store,
  author: Author,
  draft: Draft,
  details: NewScenario,
): Promise<Scenario> {
  const { name = draft.name ?? 'Untitled scenario', message, ...rest } = details;
  return prisma.$transaction(async (transaction) => {
    const scenario = await transaction.scenario.create({ data: { id: newId(), teamId: author.teamId, name, ...rest } });
    await addVersion(transaction, scenario, author, draft, message);
    return scenario;
  });
}

/** Of two revisions that start from one version, the second is refused. */
export function reviseScenario(
  { prisma }: Store,
  author: Author,
  draft: Draft,
  { id, baseVersion, message }: { id: string; baseVersion: number; message?: string },
): Promise<Scenario> {
  return prisma.$transaction(async (transaction) => {
    const [revised] = await transaction.scenario.updateManyAndReturn({
      where: { id, latestVersion: baseVersion },
      data: { latestVersion: { increment: 1 } },
    });
    if (!revised) {
      const { latestVersion } = await transaction.scenario.findUniqueOrThrow({ where: { id } });
      throw staleRevision(baseVersion, latestVersion);
    }
    await addVersion(transaction, revised, author, draft, message);
    return revised;
  });
}

export function staleRevision(baseVersion: number, latestVersion: number): Error {
  const cause = `This revision starts from version ${baseVersion}, but the latest is ${latestVersion}.`;
  return refusal('CONFLICT', `${cause} Load that one and make the change again, or fork.`, { latestVersion });
}

async function addVersion(
  transaction: Transaction,
  { id: scenarioId, latestVersion: number }: Scenario,
  author: Author,
  { text, figures }: Draft,
  message: string | undefined,
): Promise<void> {
  const id = newId();
  await transaction.scenarioVersion.createMany({ data: { id, scenarioId, number, message, ...author, ...figures } });
  await transaction.$executeRaw`INSERT INTO "ScenarioDocument" ("versionId", text) VALUES (${id}::uuid, ${text})`;
}

export async function readDocument({ pool }: Store, { id }: Pick<ScenarioVersion, 'id'>): Promise<string> {
  const { rows } = await pool.query<{ text: string }>('SELECT text FROM "ScenarioDocument" WHERE "versionId" = $1', [
    id,
  ]);
  return rows[0].text;
}
