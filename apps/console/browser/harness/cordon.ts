import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

const LAUNCHER = path.resolve(import.meta.dirname, '../../../../bin/cordon.js');

interface Serving {
  readonly url: string;
  /** Only while there is no account. */
  readonly setupLink: string | undefined;
  stop(): Promise<void>;
}

export interface Cordon extends Serving {
  /** Stops the server, waits for `meanwhile`, and serves the same data at the same address again. */
  interrupt(meanwhile: () => Promise<unknown>): Promise<void>;
}

async function serve([program, ...rest]: readonly string[], settings: Record<string, string>): Promise<Serving> {
  // The settings of whoever runs the tests must not reach the server: DATABASE_URL may be their real database.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(CORDON_|DATABASE_URL$|HOST$|NODE_ENV$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
  // The server stops when this channel closes, so it cannot outlive a test run that is killed.
  const child = spawn(program, [...rest, 'serve'], { env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const ended = once(child, 'exit');

  let output = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        if (output.includes('Press Ctrl-C to stop')) resolve();
      });
    }
    ended.then(() => reject(new Error(`cordon serve ended before it was ready:\n${output}`)), reject);
  });
  return {
    url: /running at (\S+)/.exec(output)![1],
    setupLink: /first account at (\S+)/.exec(output)?.[1],
    async stop() {
      child.kill('SIGTERM');
      await ended;
    },
  };
}

/** A new installation on a free port, as `cordon serve` gives it: Postgres, a worker, the API and the built console. */
export async function startCordon(command: readonly string[] = [process.execPath, LAUNCHER]): Promise<Cordon> {
  const folder = await mkdtemp(path.join(os.tmpdir(), 'cordon-browser-'));
  const discard = (): Promise<void> => rm(folder, { recursive: true, force: true });
  // Under root, Postgres runs as another user, who has to pass through.
  await chmod(folder, 0o711);
  const settings = { CORDON_DATA_DIR: path.join(folder, 'data'), CORDON_WORKERS: '2' };
  let serving = await serve(command, { ...settings, PORT: '0' }).catch(async (error: unknown) => {
    await discard();
    throw error;
  });
  return {
    ...serving,
    async interrupt(meanwhile) {
      await serving.stop();
      await meanwhile();
      serving = await serve(command, { ...settings, PORT: new URL(serving.url).port });
    },
    stop: () => serving.stop().finally(discard),
  };
}
