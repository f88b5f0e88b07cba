import type { Logger, Settings, Store } from '@cordon/store';
import type { Threads } from './threads/threads.ts';

export type ServerOptions = Pick<
  Settings,
  'port' | 'host' | 'publicUrl' | 'openSignup' | 'trustProxy' | 'maxRunSeconds' | 'runMemoryMb'
>;

/** What lives as long as the server does. */
export interface Services {
  readonly settings: ServerOptions;
  readonly logger: Logger;
  readonly store: Store;
  readonly threads: Threads;
  /** The address that goes into links, with no slash at the end. */
  readonly url: string;
}
