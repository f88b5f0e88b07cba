import type { Command } from 'commander';
import { addInputOptions } from '../input/index.ts';
import { addRunLimitOptions } from '../solvers/options.ts';
import { examples } from '../terminal/help.ts';
import { seedNumber, wholeNumber } from '../terminal/number-options.ts';
import type { CompareFlags } from './compare.ts';

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('run solvers on scenarios many times, and say which is better and how surely')
    .argument('<files...>', 'scenarios, or tables or maps of sensors')
    .requiredOption('--solvers <list>', 'ids with commas between; parameters follow an id as :NAME=VALUE')
    .option('--repeats <n>', 'runs of each solver on each scenario', wholeNumber(1), 10)
    .option('--seed <n>', "the master seed, from which each repeat's derives", seedNumber, 1)
    .option('--jobs <n>', 'threads (default: one per core)', wholeNumber(1))
    .option('--out <file>', 'also write .json, .csv, .md, .tex or .txt')
    .option('--json', 'print JSON, with every run, instead of a table');
  addInputOptions(addRunLimitOptions(command))
    .addHelpText(
      'after',
      examples(
        'cordon compare a.json b.json --solvers pgsa,gsa,greedy --repeats 20 --out table.tex',
        'cordon compare belt.json --solvers pgsa,pgsa:decoder=paper,pgsa:agents=20:maxIterations=300',
      ),
    )
    .action(async (files: string[], flags: CompareFlags) => (await import('./compare.ts')).compare(files, flags));
}
