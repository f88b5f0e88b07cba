import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { OperatorError } from '../operator-error.ts';

/** Below the ports that systems hand out unasked, so that none is taken while Postgres restarts. */
const PORTS = [15_000, 30_000] as const;
const TRIES = 100;

/** A free port: the one of last time if possible, so that workers and other tools find the database again. */
export async function keptPort(dataDir: string): Promise<number> {
  const file = path.join(dataDir, 'postgres-port');
  let port = fs.existsSync(file) ? Number(fs.readFileSync(file, 'utf8')) : 0;
  for (let tries = 0; !(port > 0 && (await isFree(port))); tries++) {
    if (tries === TRIES)
      throw new OperatorError('The embedded Postgres cannot listen on 127.0.0.1, so set DATABASE_URL.');
    port = randomInt(...PORTS);
  }
  fs.writeFileSync(file, `${port}\n`);
  return port;
}

async function isFree(port: number): Promise<boolean> {
  try {
    const probe = net.createServer().listen(port, '127.0.0.1');
    await once(probe, 'listening');
    await once(probe.close(), 'close');
    return true;
  } catch {
    return false;
  }
}
