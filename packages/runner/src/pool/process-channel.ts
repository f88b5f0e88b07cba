import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import {
  type Channel,
  type EventListener,
  outOfMemory,
  type SandboxSetup,
  type Task,
  type ThreadEvent,
} from './protocol.ts';

/** How V8 announces, on standard error, that it is aborting for want of memory. */
const MEMORY_ABORT = /out of memory|allocation failed|invalid size error|invalid array length/i;

/**
 * Starts a solver thread in a process of its own. A thread alone cannot contain a plugin: one oversized allocation
 * makes V8 abort the whole process, and so can a native addon.
 */
export function openProcess(setup: SandboxSetup, listen: EventListener): Channel {
  const child = fork(createRequire(import.meta.url).resolve('#plugin-process'), [JSON.stringify(setup)], {
    execArgv: [],
    serialization: 'advanced',
    // What a plugin prints goes to standard error, where it cannot spoil a result.
    stdio: ['ignore', 2, 'pipe', 'ipc'],
  });
  let lastWords = '';
  child.stderr?.on('data', (chunk: Buffer) => (lastWords = (lastWords + chunk.toString()).slice(-16_000)));
  child.on('message', (event: ThreadEvent) => listen(event));
  child.on('error', (error) => listen({ type: 'died', cause: `lost its process: ${error.message}` }));
  child.on('close', (code, signal) => {
    listen(
      MEMORY_ABORT.test(lastWords)
        ? outOfMemory(setup)
        : { type: 'died', cause: `crashed its process (${signal ?? `code ${code}`}).` },
    );
  });
  const exited = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));

  // A message to a dead process is dropped; 'close' reports the death.
  const send = (message: Task | 'stop'): void => void child.send(message, () => undefined);
  return {
    start: send,
    askToStop: () => send('stop'),
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
