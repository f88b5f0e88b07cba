import { type GenerateOptions, generateScenario, LAYOUTS } from '@cordon/core';
import { writeScenario } from '@cordon/formats';
import { type Command, Option } from 'commander';
import { examples } from '../terminal/help.ts';
import { positiveNumber, seedNumber, wholeNumber } from '../terminal/number-options.ts';

export function addGenerateCommand(program: Command): void {
  program
    .command('generate')
    .description('print a random scenario')
    .requiredOption('--sensors <n>', 'stationary sensors', wholeNumber(0))
    .option('--mobiles <n>', 'mobile sensors, spread over the belt', wholeNumber(0))
    .requiredOption('--length <metres>', "the belt's length", positiveNumber)
    .requiredOption('--width <metres>', "the belt's width", positiveNumber)
    .requiredOption('--radius <metres>', 'the sensing radius', positiveNumber)
    .option('--mobile-radius <metres>', "the mobiles' sensing radius (default: --radius)", positiveNumber)
    .requiredOption('--k <k>', 'barriers wanted', wholeNumber(1))
    .option('--seed <n>', 'the same seed gives the same scenario', seedNumber, 1)
    .addOption(new Option('--layout <layout>', 'how the sensors lie').choices(LAYOUTS).default('uniform'))
    .option('--name <name>', "the scenario's name")
    .addHelpText(
      'after',
      examples(
        'cordon generate --sensors 200 --mobiles 40 --length 1000 --width 100 --radius 10 --k 2 > belt.json',
        'cordon generate --sensors 5000 --length 5000 --width 500 --radius 10 --k 5 --layout clustered > big.json',
      ),
    )
    .action((options: GenerateOptions) => void process.stdout.write(writeScenario(generateScenario(options))));
}
