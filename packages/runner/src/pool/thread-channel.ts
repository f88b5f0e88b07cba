import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { messageOf } from '@cordon/core';
import { type Channel, type EventListener, outOfMemory, type SandboxSetup } from './protocol.ts';

const MEMORY_POLL_MS = 50;

/** Starts a solver thread in this process. What it prints goes to `output`, if given. */
export function openThread(setup: SandboxSetup, listen: EventListener, output?: NodeJS.WritableStream): Channel {
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(createRequire(import.meta.url).resolve('#solver-thread'), {
    workerData: { plugin: setup.plugin, stopFlag },
    resourceLimits: { maxOldGenerationSizeMb: setup.memoryLimitMb },
    execArgv: [],
    stdout: output !== undefined,
    stderr: output !== undefined,
  });
  if (output) for (const stream of [worker.stdout, worker.stderr]) stream.pipe(output, { end: false });

  // Typed arrays and WebAssembly lie outside the heap that `resourceLimits` bounds. Node 20 cannot see them.
  let memoryWatch: NodeJS.Timeout | undefined;
  const checkMemory = (): void => {
    worker.getHeapStatistics?.().then(
      (heap) =>
        heap.used_heap_size + heap.external_memory > setup.memoryLimitMb * 2 ** 20 && listen(outOfMemory(setup)),
      () => undefined,
    );
  };

  worker.on('message', (event: Parameters<EventListener>[0]) => {
    if (event.type === 'finished') clearInterval(memoryWatch);
    listen(event);
  });
  worker.on('error', (error: NodeJS.ErrnoException | null) => {
    listen(
      error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? outOfMemory(setup)
        : { type: 'died', cause: `threw an error: ${messageOf(error)}` },
    );
  });
  worker.on('exit', (code) => {
    clearInterval(memoryWatch);
    listen({
      type: 'died',
      cause: `ended without returning: it exited (code ${code}), or waited on a promise that nothing settles.`,
    });
  });

  return {
    start(task) {
      Atomics.store(stopFlag, 0, 0);
      memoryWatch = setInterval(checkMemory, MEMORY_POLL_MS);
      worker.postMessage(task);
    },
    askToStop: () => void Atomics.store(stopFlag, 0, 1),
    async kill() {
      await worker.terminate();
    },
  };
}
