import type { Caller } from '../access/caller.ts';
import type { Permission } from '../access/roles.ts';
import type { Services } from '../services.ts';

/** One HTTP request, or one operation on a WebSocket. */
export interface Visit {
  /** Null without an account. */
  caller: Caller | null;
  /** Reads the caller's account and roles afresh. */
  refresh(): Promise<void>;
  /** The size of the documents read so far. */
  replyBytes: number;
  /** The scenario versions that a read-only link has opened in this visit. */
  readonly linkedVersions: Set<string>;
}

export interface Context extends Services {
  readonly visit: Visit;
  /** What the root field being resolved asks of the caller, in the team of each thing that it looks up. */
  readonly permission: Permission;
}

export async function openContext(services: Services, identify: () => Promise<Caller | null>): Promise<Context> {
  const visit: Visit = {
    caller: await identify(),
    replyBytes: 0,
    linkedVersions: new Set(),
    async refresh() {
      visit.caller = await identify();
    },
  };
  return { ...services, visit, permission: 'VIEW' };
}
