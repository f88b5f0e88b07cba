import { InputError, messageOf } from '@cordon/core';
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { EXIT, Failure } from './terminal/exit.ts';
import { printError } from './terminal/print.ts';

// A reader such as `head` may close the pipe early, which is no error of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') printError(`The output could not be written: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : EXIT.failed);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError || error instanceof Failure) {
    printError(error.message);
    return error instanceof InputError ? EXIT.badInput : EXIT.failed;
  }
  if (process.env.CORDON_DEBUG) console.error(error);
  else
    printError(
      `${messageOf(error)}\nThis looks like a fault in Cordon. Run again with CORDON_DEBUG=1 for details to report.`,
    );
  return EXIT.failed;
}
