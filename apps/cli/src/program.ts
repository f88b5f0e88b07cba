import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addAssessCommand } from './assess/command.ts';
import { addCompareCommand } from './compare/command.ts';
import { addPlatformCommands } from './platform/index.ts';
import { addConvertCommand } from './scenarios/convert.ts';
import { addGenerateCommand } from './scenarios/generate.ts';
import { addSolveCommand } from './solve/command.ts';
import { addSolversCommand } from './solvers/command.ts';
import { examples } from './terminal/help.ts';
import { addVerifyCommand } from './verify/command.ts';

export function createProgram(): Command {
  const program = new Command('cordon')
    .description('Plans k independent sensor barriers with the fewest mobile sensors, moved the least distance.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and examples.')
    .addHelpText(
      'after',
      examples(
        'cordon generate --sensors 200 --mobiles 40 --length 1000 --width 100 --radius 10 --k 2 > belt.json',
        'cordon solve belt.json',
        'cordon assess belt.json',
        'cordon compare belt.json --solvers pgsa,gsa,greedy',
        'cordon serve',
      ) + '\n\nExit codes: 0 done, 1 a solver or a verification failed, 2 bad input or usage, 3 infeasible.',
    );
  addSolveCommand(program);
  addAssessCommand(program);
  addCompareCommand(program);
  addVerifyCommand(program);
  addGenerateCommand(program);
  addConvertCommand(program);
  addSolversCommand(program);
  addPlatformCommands(program);
  return program;
}
