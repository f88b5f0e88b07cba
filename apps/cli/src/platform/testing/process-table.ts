import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { codeOf } from '@cordon/store';

/** For each living process, its parent. One that has ended but was never waited for does not count. */
export function livingProcesses(): Map<number, number> {
  // A small Linux has no ps, and macOS has no /proc.
  const lines =
    process.platform === 'linux'
      ? fs.readdirSync('/proc').map(statusOf)
      : execFileSync('ps', ['-A', '-o', 'pid=,state=,ppid='], { encoding: 'utf8' }).split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/)).filter(([, state]) => state && !state.startsWith('Z'));
  return new Map(rows.map(([pid, , parent]) => [Number(pid), Number(parent)]));
}

function statusOf(entry: string): string {
  try {
    return /^\d+$/.test(entry) ? fs.readFileSync(`/proc/${entry}/stat`, 'utf8').replace(/\(.*\)/s, '') : '';
  } catch {
    return '';
  }
}

/** A process and all that it has started, parents first. */
export function familyOf(pid: number, table = livingProcesses()): number[] {
  const children = [...table].filter(([, parent]) => parent === pid);
  return [pid, ...children.flatMap(([child]) => familyOf(child, table))];
}

export function signalAll(pids: readonly number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      // One of Postgres's sessions may have ended since it was listed.
      if (codeOf(error) !== 'ESRCH') throw error;
    }
  }
}
