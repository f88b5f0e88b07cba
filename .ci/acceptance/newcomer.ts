import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

export const CHECKOUT = path.join(import.meta.dirname, '../..');
export const LAUNCHER = path.join(CHECKOUT, 'bin/cordon.js');

const SET_BY_NPM_RUN =
  /^(npm_(package|lifecycle|config_local_prefix|command)|INIT_CWD$|NODE(_ENV)?$|VITEST|CORDON_|DATABASE_URL$)/;

/** The machine as it is outside the workspace: its own Node, and none of the workspace's tools. */
export const NEWCOMER_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SET_BY_NPM_RUN.test(name))),
  PATH: process.env.PATH?.split(path.delimiter)
    .filter((folder) => !folder.endsWith(path.join('node_modules', '.bin')))
    .join(path.delimiter),
};

/** Gives what a program prints, and rejects with its standard error if it fails. */
export async function run(folder: string, program: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(program, args, {
    cwd: folder,
    env: NEWCOMER_ENVIRONMENT,
    maxBuffer: 2 ** 28,
  });
  return stdout;
}
