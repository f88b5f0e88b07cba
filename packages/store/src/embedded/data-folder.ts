import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '@cordon/core';
import { OperatorError } from '../operator-error.ts';

const SQLITE_BUSY = 5;

export function clusterFolder(dataDir: string): string {
  return path.join(dataDir, 'postgres');
}

/** Takes the data folder for this process, and returns how to release it; or undefined, if another process has it. */
export function lockDataFolder(dataDir: string): (() => void) | undefined {
  // SQLite is Node's one way to a lock of the operating system. Unlike a pid file, that ends with its process.
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite');
  let lock: InstanceType<typeof DatabaseSync> | undefined;
  try {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.W_OK);
    lock = new DatabaseSync(path.join(dataDir, 'lock'));
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE');
    return () => lock?.close();
  } catch (cause) {
    lock?.close();
    if ((cause as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw new OperatorError(
      `Cannot write to the data folder ${dataDir} (${messageOf(cause)}), so set CORDON_DATA_DIR to one that you own.`,
      { cause },
    );
  }
}

/** The password of the embedded Postgres. It is made with the cluster, and only the folder's owner can read it. */
export function keptPassword(dataDir: string): string {
  const file = path.join(dataDir, 'postgres-password');
  if (!fs.existsSync(clusterFolder(dataDir))) {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.size) {
      fs.writeFileSync(file, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    }
  } else if (!fs.existsSync(file)) {
    throw new OperatorError(`The database's password file ${file} is missing, so put it back or restore a backup.`);
  }
  return fs.readFileSync(file, 'utf8').trim();
}

export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  /** Removes the record, once it is known to be stale. */
  forget(): void;
}

/** What Postgres wrote down about itself when it last started. A clean stop leaves nothing. */
export function recordedPostmaster(dataDir: string): Postmaster | undefined {
  const file = path.join(clusterFolder(dataDir), 'postmaster.pid');
  try {
    const [pid, , , port] = fs.readFileSync(file, 'utf8').split('\n').map(Number);
    return { pid, port, forget: () => fs.rmSync(file, { force: true }) };
  } catch {
    return undefined;
  }
}

export function embeddedUrl(password: string, port: number): string {
  return `postgresql://cordon:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** Leaves an empty file with a name of its own in the cluster. */
export function markCluster(dataDir: string): { name: string; remove: () => void } {
  const name = `mark-${randomBytes(8).toString('hex')}`;
  const file = path.join(clusterFolder(dataDir), name);
  fs.writeFileSync(file, '');
  return { name, remove: () => fs.rmSync(file) };
}
