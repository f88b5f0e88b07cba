import type { Result, Scenario } from '@cordon/core';
import { PLAN_FORMATS, type PlanFormat, writePlan } from '@cordon/formats';
import {
  BUILT_IN_SOLVERS,
  describeSolver,
  findSolver,
  type Outcome,
  RunnerPool,
  runSolver,
  type RunSettings,
} from '@cordon/runner';
import { type Command, Option } from 'commander';
import { addInputOptions, type InputFlags, loadScenario } from '../input/index.ts';
import { addRunLimitOptions, collect, paramsOf, pluginsOf, type RunLimitFlags } from '../solvers/options.ts';
import { EXIT, Failure } from '../terminal/exit.ts';
import { examples } from '../terminal/help.ts';
import { seedNumber } from '../terminal/number-options.ts';
import { prepareOutput } from '../terminal/output-file.ts';
import { printLines, printNote } from '../terminal/print.ts';
import { summarise, troubleOf } from './summary.ts';

interface SolveFlags extends InputFlags, RunLimitFlags {
  readonly solver: string;
  readonly param?: string[];
  readonly seed: number;
  readonly relocate: RunSettings['relocate'];
  readonly certificate?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

const FORMAT_BY_ENDING = Object.fromEntries(
  Object.entries(PLAN_FORMATS).map(([format, { extension }]) => [extension, format as PlanFormat]),
);

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find k barriers with the fewest mobiles, and say who moves where')
    .argument('<file>', 'a scenario, or a table or map of sensors')
    .option('--solver <id>', 'see "cordon solvers"', 'exact')
    .option('--param <name=value>', 'a parameter of the solver; repeatable', collect)
    .option('--seed <n>', 'the same seed gives the same plan', seedNumber, 1)
    .addOption(
      new Option('--relocate <objective>', 'least total distance, least longest move, or no moves')
        .choices(['total', 'max', 'none'])
        .default('total'),
    )
    .option('--certificate', 'add the proof of the lower bound to the result')
    .option('--out <file>', 'write the plan as .json, .csv (a work order), .geojson or .svg')
    .option('--json', 'print the result as JSON instead of a summary');
  addInputOptions(addRunLimitOptions(command))
    .addHelpText(
      'after',
      examples(
        'cordon solve belt.json',
        'cordon solve sensors.csv --length 400 --width 50 --radius 10 --k 2 --out plan.svg',
        'cordon solve buoys.xlsx --from 54.10,8.20 --to 54.15,8.31 --width 900 --radius 300 --mobiles boats.csv',
        'cordon solve belt.json --solver pgsa --param agents=30 --seed 7 --json',
      ),
    )
    .action(solve);
}

async function solve(file: string, flags: SolveFlags): Promise<void> {
  const output =
    flags.out === undefined ? undefined : prepareOutput(flags.out, FORMAT_BY_ENDING, [file, flags.mobiles]);
  const scenario = await loadScenario(file, flags);
  const result = resultOf(await run(scenario, flags));

  output?.write(await writePlan(output.format, scenario, result));
  if (flags.json) {
    process.stdout.write(await writePlan('json', scenario, result));
    for (const line of troubleOf(scenario, result)) printNote(line);
  } else {
    printLines(await summarise(scenario, result));
  }
  if (result.status === 'infeasible') process.exitCode = EXIT.infeasible;
}

/** A built-in solver runs in this thread, which spares a copy of the scenario. A plugin, or a memory limit, needs a pool. */
async function run(scenario: Scenario, flags: SolveFlags): Promise<Outcome> {
  const { seed, relocate, certificate, timeLimit: timeLimitSeconds, memoryLimit: memoryLimitMb, param = [] } = flags;
  const settings = { seed, relocate, certificate, timeLimitSeconds };
  const builtIn = BUILT_IN_SOLVERS.find(({ id }) => id === flags.solver);
  if (builtIn && !flags.plugin && !memoryLimitMb) {
    const params = param.length > 0 ? paramsOf(describeSolver(builtIn), param) : {};
    return runSolver(builtIn, scenario, { ...settings, params });
  }
  const pool = await RunnerPool.open({ threads: 1, plugins: pluginsOf(flags), memoryLimitMb });
  try {
    const solver = findSolver(pool.solvers, flags.solver);
    return await pool.run(
      { key: 'only', load: () => scenario },
      { ...settings, solver: solver.id, params: paramsOf(solver, param) },
    );
  } finally {
    await pool.close();
  }
}

function resultOf(outcome: Outcome): Result {
  if (outcome.kind === 'solved') return outcome.result;
  throw new Failure(outcome.kind === 'cancelled' ? 'The run was cancelled.' : outcome.reason);
}
