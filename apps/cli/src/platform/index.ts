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

const TO_WRITE = 'a new file, compressed unless it ends in .jsonl; or - for standard output';
const TO_READ = 'the file, or - for standard input';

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

  program
    .command('reset-password')
    .description("give an account a new password, and end the account's sessions")
    .argument('<email>', "the account's address")
    .option('--stdin', 'read the password from standard input, instead of making one up')
    .addHelpText(
      'after',
      examples('cordon reset-password owner@example.com', 'cordon reset-password owner@example.com --stdin < secret'),
    )
    .action((email: string, flags: { stdin?: boolean }) =>
      operate(async () => (await import('./reset-password.ts')).resetPasswordOf(email, flags)),
    );

  addArchiveCommands(program);
}

function addArchiveCommands(program: Command): void {
  program
    .command('export-team')
    .description("write a team's members, scenarios, experiments and runs to one file")
    .argument('<team>', 'its name or id')
    .argument('<file>', TO_WRITE)
    .addHelpText('after', examples('cordon export-team "North fence" north.jsonl.gz'))
    .action((team: string, file: string) =>
      operate(async () => (await import('./archives.ts')).exportTeamTo(team, file)),
    );

  program
    .command('import-team')
    .description('add an exported team to this database')
    .argument('<file>', TO_READ)
    .addHelpText('after', examples('DATABASE_URL=postgresql://db/cordon cordon import-team north.jsonl.gz'))
    .action((file: string) => operate(async () => (await import('./archives.ts')).importTeamFrom(file)));

  program
    .command('backup')
    .description('write the whole database to one file, also while Cordon is running')
    .argument('<file>', TO_WRITE)
    .addHelpText('after', examples('cordon backup monday.jsonl.gz'))
    .action((file: string) => operate(async () => (await import('./archives.ts')).backUpTo(file)));

  program
    .command('restore')
    .description('fill a new database from a backup')
    .argument('<file>', TO_READ)
    .addHelpText('after', examples('CORDON_DATA_DIR=./restored cordon restore monday.jsonl.gz'))
    .action((file: string) => operate(async () => (await import('./archives.ts')).restoreFrom(file)));
}

/** A fault in the set-up is the operator's to mend, and is not reported as one in Cordon. */
async function operate(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    throw error instanceof Error && error.name === 'OperatorError' ? new Failure(error.message) : error;
  }
}
