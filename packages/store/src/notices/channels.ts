// Two channels, so that workers are not woken by the progress of one another's runs.

/** To servers, as `{ topic, payload }`. */
export const CHANGES_CHANNEL = 'cordon_changes';

/** To workers, as a `WorkNotice`. */
export const WORK_CHANNEL = 'cordon_work';

export type WorkNotice = 'queued' | 'cancelled';

/** A SQL expression. Like every notice, it is delivered when its transaction commits, and repeats in it only once. */
export function notifyWorkers(notice: WorkNotice): string {
  return `pg_notify('${WORK_CHANNEL}', '${notice}')`;
}

/** A SQL expression that sends the `RunChange` of a row with the columns of Run. */
export function notifyRunChange(runId = 'id'): string {
  const change = `json_build_object('runId', ${runId}, 'experimentId', "experimentId", 'teamId', "teamId")`;
  return `pg_notify('${CHANGES_CHANNEL}', json_build_object('topic', 'runs', 'payload', ${change})::text)`;
}

/** For `notifyRunChange`, where many runs of an experiment change at once. */
export const RUN_ID_UNLESS_IN_EXPERIMENT = 'CASE WHEN "experimentId" IS NULL THEN id END';
