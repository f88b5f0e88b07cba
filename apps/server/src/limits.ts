import { formatCount, InputError, type InputPath } from '@cordon/core';

/** Every bound that the server sets. docs/api.md lists them, and a test holds the two together. */
export const API_LIMITS = {
  depth: 12,
  cost: 100_000,
  aliases: 30,
  selections: 1000,
  tokens: 10_000,
  queryLength: 1_000_000,
  pageSize: 500,
  bodyBytes: 100_000_000,
  /** Without an account, and on a WebSocket. */
  smallBodyBytes: 1_000_000,
  /** Values in a request's variables, outside its JSON documents. */
  variableValues: 300_000,
  /** Of the scenario and result documents in one reply. */
  replyBytes: 300_000_000,
  paramsLength: 10_000,
  runsPerExperiment: 20_000,
  settingsPerExperiment: 100,
  runsPerComparison: 20_000,
  operationsPerSocket: 100,
  /** For assessing, verifying and the like. The operator sets the limit on runs. */
  taskSeconds: 300,
  wrongPasswordsPerAccount: 10,
  wrongPasswordsPerAddress: 100,
  passwordWindowMinutes: 15,
  invitationDays: 7,
} as const;

/** `excess` words the fault around the two figures, such as "12 fields" and "10". */
export function refuseAbove(
  limit: number,
  value: number,
  path: InputPath,
  excess: (value: string, limit: string) => string,
): void {
  if (value <= limit) return;
  throw new InputError([{ path, message: excess(formatCount(value), formatCount(limit)) }], 'LIMIT_EXCEEDED');
}
