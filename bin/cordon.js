#!/usr/bin/env node
// Any Node from 20 on starts this file. Cordon itself runs on the Node 24 that is installed with it.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const root = dirname(import.meta.dirname ?? dirname(require('node:url').fileURLToPath(import.meta.url)));
const isCheckout = existsSync(join(root, 'pnpm-workspace.yaml'));

if (isCheckout && !existsSync(join(root, 'node_modules', '.modules.yaml'))) {
  console.error('Setting Cordon up. This happens once.');
  const { status } = require('node:child_process').spawnSync(
    process.execPath,
    [join(root, 'scripts', 'install.js'), 'build'],
    { stdio: ['ignore', 2, 2] },
  );
  if (status !== 0) process.exit(1);
}

if (Number.parseInt(process.versions.node) < 24) {
  relaunch();
} else {
  followLauncher();
  require('node:module').enableCompileCache();
  const useSource =
    isCheckout && (process.argv.includes('--dev') || (await import('../scripts/bundle-age.js')).isBundleStale(root));
  await import(useSource ? '../apps/cli/src/main.ts' : '../dist/cli.js');
}

function relaunch() {
  const manifest = require.resolve('node/package.json');
  const node = join(dirname(manifest), require(manifest).bin.node);
  const child = require('node:child_process').spawn(
    node,
    [...process.execArgv, join(root, 'bin', 'cordon.js'), ...process.argv.slice(2)],
    {
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    },
  );
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', () => {
    console.error(
      `Cordon needs Node 24, and its own copy is missing from ${node}. Allow install scripts and install again, or install Node 24.`,
    );
    process.exit(1);
  });
  child.on('exit', (code, signal) => {
    for (const name of signals) process.removeAllListeners(name);
    if (signal) process.kill(process.pid, signal);
    else process.exit(code);
  });
}

/** A launcher that is killed outright cannot pass the signal on, but its channel closes. */
function followLauncher() {
  if (!process.channel) return;
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel.unref();
}
