export const EXIT = { done: 0, failed: 1, badInput: 2, infeasible: 3 } as const;

/** A solver or a verification failed. The message says all that the user needs. */
export class Failure extends Error {
  override readonly name = 'Failure';
}
