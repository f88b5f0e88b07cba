import { Prisma } from '@cordon/store';
import { record } from '../graphql/fields.ts';

export interface Progress {
  readonly total: number;
  readonly finished: number;
  readonly queued: number;
  readonly running: number;
  readonly succeeded: number;
  readonly failed: number;
  readonly cancelled: number;
}

/** Aggregates a table of runs named `item` into a `Progress`. */
export const PROGRESS = Prisma.sql`json_build_object(
  'total', count(*),
  'finished', count(*) FILTER (WHERE item.state NOT IN ('QUEUED', 'RUNNING')),
  'queued', count(*) FILTER (WHERE item.state = 'QUEUED'),
  'running', count(*) FILTER (WHERE item.state = 'RUNNING'),
  'succeeded', count(*) FILTER (WHERE item.state = 'SUCCEEDED'),
  'failed', count(*) FILTER (WHERE item.state = 'FAILED'),
  'cancelled', count(*) FILTER (WHERE item.state = 'CANCELLED'))`;

export const ProgressType = record<Progress>('Progress', 'How many runs are in each state.', {
  total: ['Int', 'All of them.'],
  finished: ['Int', 'Succeeded, failed or cancelled.'],
  queued: ['Int', 'Waiting for a worker.'],
  running: ['Int', 'With a worker.'],
  succeeded: ['Int', 'Ended with a result.'],
  failed: ['Int', 'Failed or declined.'],
  cancelled: ['Int', 'Stopped by a person.'],
});
