// The entry of a plugin's process. The plugin runs in a thread, so that this one is free to relay and to watch.
import type { SandboxSetup, Task } from './protocol.ts';
import { openThread } from './thread-channel.ts';

const setup: SandboxSetup = JSON.parse(process.argv[2]);
const thread = openThread(setup, (event) => process.send?.(event), process.stdout);

process.on('message', (message: Task | 'stop') => (message === 'stop' ? thread.askToStop() : thread.start(message)));

// The parent decides when this process ends, also on Ctrl-C, and its own death, however sudden, ends it too.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
const end = (): boolean => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', end);
if (!process.connected) end();
