import type { Run, RunState } from '@cordon/store';
import { finder } from '../access/find.ts';
import { batched } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';
import { enumOf } from '../graphql/fields.ts';

export const RunType = builder
  .objectRef<Run>('Run')
  .implement({ description: 'One solver, with one seed, on one version of a scenario.', access: 'VIEW' });

export const RunStateType = enumOf<RunState>('RunState', 'How far a run has come.', {
  QUEUED: 'Waiting for a worker that has its solver.',
  RUNNING: 'With a worker.',
  SUCCEEDED: 'It has a verified result, which may be that the scenario is infeasible.',
  FAILED: '`failure` says why.',
  CANCELLED: 'Stopped by a person.',
});

export const StatusType = enumOf<string>('PlanStatus', 'What a result proves.', {
  optimal: 'No plan needs fewer mobiles.',
  feasible: 'The plan holds, but a better one exists.',
  infeasible: 'The scenario has no plan.',
});

export const RelocateType = enumOf('RelocationObjective', 'How mobiles are sent to targets.', {
  total: 'The least total distance.',
  max: 'The shortest longest move.',
  none: 'No moves are planned.',
});

export const loadRun = batched(
  (prisma, ids) => prisma.$queryRaw<Run[]>`SELECT * FROM "Run" WHERE id = ANY (${ids}::uuid[])`,
);

export const findRun = finder('run', loadRun);

export function hasFinished({ state }: Run): boolean {
  return state !== 'QUEUED' && state !== 'RUNNING';
}
