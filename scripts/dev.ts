// Serves from source. Next reloads the console by itself; a change anywhere else restarts the server.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { FOLDERS } from './shipped-packages.ts';

// Plain --watch would follow Next's own output too, and restart whenever a page is compiled.
const watched = FOLDERS.map((folder) => `--watch-path=${path.join(folder, 'src')}`);
const server = spawn(process.execPath, [...watched, 'bin/cordon.js', 'serve', '--dev'], {
  stdio: 'inherit',
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
});
// The terminal sends Ctrl-C to the server too, and the prompt should not return before that has stopped.
process.on('SIGINT', () => {});
process.on('SIGTERM', () => server.kill());
server.on('exit', (code) => process.exit(code ?? 1));
