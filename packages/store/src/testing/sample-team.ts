import { randomBytes } from 'node:crypto';
import { SCENARIO_FORMAT, type Scenario } from '@cordon/core';
import type { Prisma } from '../generated/client.ts';
import type { Store } from '../open-store.ts';

export interface SampleTeam {
  readonly teamId: string;
  readonly ownerId: string;
  readonly scenarioId: string;
  readonly versionId: string;
}

export type RunFields = Partial<Prisma.RunCreateManyInput>;

/** Its least plan takes 3 mobiles, between a and c. */
const FENCE: Scenario = {
  format: SCENARIO_FORMAT,
  belt: { length: 100, width: 20 },
  k: 1,
  mobileRadius: 10,
  allowDirect: true,
  sensors: [
    { id: 'a', x: 10, y: 10, radius: 10 },
    { id: 'c', x: 90, y: 10, radius: 10 },
  ],
};

/** A team with an owner and one scenario, written straight into the database. */
export async function addTeam({ prisma }: Store, name = 'Team', scenario = FENCE): Promise<SampleTeam> {
  const email = `owner-${randomBytes(4).toString('hex')}@example.com`;
  const { id: ownerId } = await prisma.user.create({ data: { name: 'Owner', email } });
  const { id: teamId } = await prisma.team.create({
    data: { name, memberships: { create: { userId: ownerId, role: 'OWNER' } } },
  });
  const { id: scenarioId } = await prisma.scenario.create({ data: { teamId, name: 'Fence' } });
  const { belt, k, mobileRadius, allowDirect, sensors, mobiles } = scenario;
  const { id: versionId } = await prisma.scenarioVersion.create({
    data: {
      ...belt,
      teamId,
      scenarioId,
      number: 1,
      k,
      mobileRadius,
      allowDirect,
      sensorCount: sensors.length,
      usableSensorCount: sensors.length,
      mobileCount: mobiles?.length ?? 0,
      createdById: ownerId,
      document: { create: { text: JSON.stringify(scenario) } },
    },
  });
  return { teamId, ownerId, scenarioId, versionId };
}

/** Queues `count` runs as the server does, with the seeds 1, 2, … */
export function addRuns(store: Store, team: SampleTeam, count: number, fields: RunFields = {}): Promise<string[]> {
  return store.prisma.$transaction(async (transaction) => {
    const runs = await transaction.run.createManyAndReturn({
      data: Array.from({ length: count }, (_, repeat) => ({ ...runOf(team), seed: repeat + 1, repeat, ...fields })),
    });
    await store.queue.enqueue(transaction, runs);
    return runs.map(({ id }) => id);
  });
}

export function runOf({ teamId, ownerId, versionId }: SampleTeam): Prisma.RunCreateManyInput {
  const solver = { solver: 'exact', solverVersion: '1.0.0', params: {}, seed: 1 };
  return { teamId, createdById: ownerId, scenarioVersionId: versionId, groupId: versionId, ...solver };
}
