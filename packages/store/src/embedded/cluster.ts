import { type ChildProcess, spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import { OperatorError } from '../operator-error.ts';
import type { Account, Binaries } from './binaries.ts';

/** A Postgres data directory, and how to reach the server on it. */
export interface Cluster {
  readonly folder: string;
  readonly port: number;
  readonly password: string;
  /** False trades safety in a power cut for speed, which suits tests. */
  readonly durable: boolean;
}

const NOBODY = 65_534;

/** Postgres refuses to run as root, so root runs it as the cluster's owner, or else as nobody. */
export function accountFor({ folder }: Cluster): Account {
  if (process.getuid?.() !== 0) return {};
  const owner = fs.statSync(folder, { throwIfNoEntry: false });
  return owner?.uid ? { uid: owner.uid, gid: owner.gid } : { uid: NOBODY, gid: NOBODY };
}

/** Makes the cluster if there is none, and hands it to `account`. */
export function prepareCluster(cluster: Cluster, binaries: Binaries, account: Account): void {
  if (fs.existsSync(cluster.folder)) {
    // A copy of the data folder that root made belongs to root.
    if (fs.statSync(cluster.folder).uid === 0) handOver(cluster.folder, account);
    return;
  }
  // It is made under another name, so that an interrupted first start leaves no half-made cluster.
  const draft = fs.mkdtempSync(`${cluster.folder}-draft-`);
  const run = (program: string, flags: string[], input = ''): void => {
    const { error, status, stderr } = spawnSync(program, flags, { ...processOptions(draft, account), input });
    if (status === 0) return;
    throw new OperatorError(`The embedded Postgres could not be set up: ${error?.message ?? String(stderr).trim()}`);
  };
  try {
    handOver(draft, account);
    const layout = ['--username=cordon', '--auth=reject', '--encoding=UTF8', '--locale=C'];
    // The builtin locale knows the upper and lower case of every script, on every system, so searches ignore case.
    const locale = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
    run(binaries.initdb, [...layout, ...locale, ...(cluster.durable ? [] : ['--no-sync'])]);
    // The password goes through a pipe: not a file, and not the command line, which other users can read.
    const setPassword = `ALTER ROLE cordon PASSWORD '${cluster.password}'\n`;
    run(binaries.postgres, ['--single', '-c', 'exit_on_error=on', 'postgres'], setPassword);
    fs.writeFileSync(`${draft}/pg_hba.conf`, 'host all cordon 127.0.0.1/32 scram-sha-256\n', { flush: true });
    fs.renameSync(draft, cluster.folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

export function spawnPostgres(cluster: Cluster, binaries: Binaries, account: Account): ChildProcess {
  const settings = ['listen_addresses=127.0.0.1', `port=${cluster.port}`, 'unix_socket_directories='];
  if (!cluster.durable) settings.push('fsync=off', 'max_connections=300');
  return spawn(
    binaries.postgres,
    settings.flatMap((setting) => ['-c', setting]),
    { ...processOptions(cluster.folder, account), stdio: ['ignore', 'ignore', 'pipe'] },
  );
}

function processOptions(folder: string, account: Account): SpawnOptions {
  // A child enters its working folder while still root. Linux then lets it name that folder through /proc, even where
  // the way down to it is closed, as it is below /root.
  const PGDATA = account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : folder;
  const { PATH, SystemRoot } = process.env;
  return { ...account, cwd: folder, env: { PATH, SystemRoot, PGDATA, LC_ALL: 'C', TZ: 'UTC' }, windowsHide: true };
}

function handOver(folder: string, { uid, gid }: Account): void {
  if (uid === undefined || gid === undefined) return;
  for (const entry of [...fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }), '']) {
    fs.lchownSync(`${folder}/${entry}`, uid, gid);
  }
  fs.chmodSync(folder, 0o700);
}
