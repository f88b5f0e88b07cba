import { InputError } from '@cordon/core';
import * as comparisonTasks from '../comparisons/tasks.ts';
import { splitLargeBody } from '../http/large-body.ts';
import * as runTasks from '../runs/tasks.ts';
import * as scenarioTasks from '../scenarios/tasks.ts';

const TASKS = { splitLargeBody, ...scenarioTasks, ...runTasks, ...comparisonTasks };

export type Tasks = typeof TASKS;

/** An error loses its class on the way out of a thread, so a refusal travels as data. */
export type Answer = { readonly value: unknown } | Pick<InputError, 'message' | 'issues' | 'code'>;

export default async function perform({ name, args }: { name: keyof Tasks; args: unknown[] }): Promise<Answer> {
  try {
    return { value: await (TASKS[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { message: error.message, issues: error.issues, code: error.code };
  }
}
