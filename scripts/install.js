// Installs the workspace on a machine that has only Node, then runs the turbo tasks named as arguments.
// Everything is printed to standard error, which keeps the output of `npm pack` and of `cordon` clean.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

// The install below runs the root's `prepare`, which is this file again.
if (process.env.npm_lifecycle_event === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm'))
  process.exit();

const root = fileURLToPath(new URL('..', import.meta.url));
const modules = path.join(root, 'node_modules');
const { packageManager } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

// npm passes its own settings down, such as --global or --dry-run, and they would redirect the installs here.
const MEANT_FOR_NPM = /^npm_config_(global|prefix|local_prefix|location|dry_run|omit|include|json|pack_destination)$/i;
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !MEANT_FOR_NPM.test(name) && name !== 'NODE_ENV'),
  ),
  TURBO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

function run(command) {
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`\nSetting up failed at: ${command}\nMend the cause above, then run the same command again.`);
  process.exit(status ?? 1);
}

// `npm install` lays out the root's dependencies alone, in a form that pnpm cannot extend.
if (existsSync(path.join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true, force: true });
run(`npx -y ${packageManager} install --frozen-lockfile`);

const tasks = process.argv.slice(2);
if (tasks.length > 0) run(`npx -y ${packageManager} exec turbo run ${tasks.join(' ')}`);
