// Each action imports its own work, so that the commands which only solve never load the database or the server.
import type { Command } from 'commander';
import { Failure } from '../terminal/exit.ts';
import { examples } from '../terminal/help.ts';

const SETTINGS = `
Settings, from the environment (docs/operating.md has them all):
  PORT, HOST         where to listen (default: 4000, 127.0.0.1)
  DATABASE_URL       a Postgres to use instead of the embedded one
  CORDON_DATA_DIR    where the embedded one keeps its data (default: ~/.cordon)
  CORDON_URL         the address that users see, behind a proxy
  CORDON_WORKERS     solver threads; 0 for none (default: all cores but one)
  CORDON_PLUGINS     files or packages with more solvers, separated by commas`;

export function addPlatformCommands(program: Command): void {
  program.commandsGroup('Running it for a team:');
  program
    .command('serve')
    .description('start the console, the API, a worker and their database')
    .option('--dev', 'serve the console from its sources, reloading on change')
    .addHelpText('after', SETTINGS)
    .addHelpText('after', examples('cordon serve', 'PORT=8080 DATABASE_URL=postgresql://db/cordon cordon serve'))
    .action((flags: { dev?: boolean }) => operate(async () => (await import('./serve.ts')).serve(flags)));

  program
    .command('worker')
    .description("solve a server's queued runs, on this machine or another")
    .option('--check', 'start nothing; exit 0 if a worker on this machine is alive, and 1 if none is')
    .addHelpText(
      'after',
      examples(
        'DATABASE_URL=postgresql://db/cordon cordon worker',
        'CORDON_WORKERS=8 CORDON_PLUGINS=./my-solver.js DATABASE_URL=postgresql://db/cordon cordon worker',
      ),
    )
    .action((flags: { check?: boolean }) =>
      operate(async () => (await import('./worker.ts'))[flags.check ? 'checkWorker' : 'work']()),
    );
}

/** A fault in the set-up is the operator's to mend, and is not reported as one in Cordon. */
async function operate(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    throw error instanceof Error && error.name === 'OperatorError' ? new Failure(error.message) : error;
  }
}
