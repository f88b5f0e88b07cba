import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const PEERS_FOLDER: string = path.join(import.meta.dirname, '../../peers');
export const LAUNCHER: string = path.join(import.meta.dirname, '../../../../bin/cordon.js');

/** Runs a program to its end, and returns what it printed. */
export function runProgram(
  program: string,
  args: readonly string[],
  options: { input?: string; env?: NodeJS.ProcessEnv } = {},
): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    input: options.input,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/**
 * Runs a script of `peers/` on one thread, with `input` as JSON on its standard input, and parses what it prints.
 * Null when no Python here has SciPy.
 */
export function runPythonPeer<Answer>(script: string, input: unknown): Answer | null {
  const python = ['python3', '/usr/bin/python3'].find(
    (program) => spawnSync(program, ['-c', 'import scipy']).status === 0,
  );
  if (!python) return null;
  const env = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  return JSON.parse(runProgram(python, [path.join(PEERS_FOLDER, script)], { input: JSON.stringify(input), env }));
}

/** A folder that is removed when this process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'cordon-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
