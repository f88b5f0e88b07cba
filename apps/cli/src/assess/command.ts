import { LIMITS } from '@cordon/core';
import { assess } from '@cordon/runner';
import type { Command } from 'commander';
import { addInputOptions, type InputFlags, loadScenario } from '../input/index.ts';
import { examples } from '../terminal/help.ts';
import { wholeNumber } from '../terminal/number-options.ts';
import { printJson, printLines } from '../terminal/print.ts';
import { describeAssessment } from './report.ts';

interface AssessFlags extends InputFlags {
  readonly upTo?: number;
  readonly json?: boolean;
}

export function addAssessCommand(program: Command): void {
  const command = program
    .command('assess')
    .description('say what stands today, what each k costs, what the fleet reaches, and what energy costs')
    .argument('<file>', 'a scenario, or a table or map of sensors')
    .option(
      '--up-to <k>',
      'the last k to price (default: a few past what is asked and what stands)',
      wholeNumber(1, LIMITS.k),
    )
    .option('--json', 'print JSON');
  addInputOptions(command)
    .addHelpText(
      'after',
      examples('cordon assess belt.json --up-to 10', 'cordon assess sensors.csv --length 400 --width 50 --radius 10'),
    )
    .action(async (file: string, flags: AssessFlags) => {
      const assessment = assess(await loadScenario(file, flags), { upTo: flags.upTo });
      if (flags.json) printJson(assessment);
      else printLines(describeAssessment(assessment));
    });
}
