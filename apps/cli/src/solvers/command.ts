import { BUILT_IN_SOLVERS, checkConformance, loadPlugin, RunnerPool, type SolverInfo } from '@cordon/runner';
import type { Command } from 'commander';
import { EXIT } from '../terminal/exit.ts';
import { examples } from '../terminal/help.ts';
import { columns, printJson, printLines } from '../terminal/print.ts';
import { type PluginFlags, pluginOption, pluginsOf } from './options.ts';

interface SolversFlags extends PluginFlags {
  readonly check?: boolean;
  readonly json?: boolean;
}

interface ParamSchema {
  readonly default?: unknown;
  readonly description?: string;
  readonly enum?: unknown[];
}

export function addSolversCommand(program: Command): void {
  program
    .command('solvers')
    .description('list the solvers and their parameters')
    .addOption(pluginOption())
    .option('--check', 'run the conformance suite on the plugins, or on the built-in solvers if there are none')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('cordon solvers', 'cordon solvers --plugin ./my-solver.js --check'))
    .action((flags: SolversFlags) => (flags.check ? checkSolvers(flags) : listSolvers(flags)));
}

async function listSolvers(flags: SolversFlags): Promise<void> {
  const pool = await RunnerPool.open({ threads: 1, plugins: pluginsOf(flags) });
  await pool.close();
  if (flags.json) printJson(pool.solvers);
  else printLines(pool.solvers.flatMap(describe).slice(0, -1));
}

function describe({ id, version, description, paramsSchema }: SolverInfo): string[] {
  const rows = Object.entries((paramsSchema.properties ?? {}) as Record<string, ParamSchema>).map(([name, param]) => [
    param.default === undefined ? name : `${name}=${JSON.stringify(param.default).replaceAll('"', '')}`,
    [param.enum && `(${param.enum.join(' | ')})`, param.description].filter(Boolean).join(' '),
  ]);
  return [`${id} ${version}`, `  ${description}`, ...columns(rows, 'll').map((row) => `  ${row}`), ''];
}

async function checkSolvers(flags: SolversFlags): Promise<void> {
  const plugins = pluginsOf(flags);
  const solvers = plugins.length > 0 ? (await Promise.all(plugins.map(loadPlugin))).flat() : BUILT_IN_SOLVERS;
  const reports = [];
  for (const solver of solvers) {
    const checks = await checkConformance(solver);
    const conforms = checks.every(({ fault }) => fault === null);
    if (!conforms) process.exitCode = EXIT.failed;
    reports.push({ id: solver.id, conforms, checks });
    if (flags.json) continue;
    const lines = checks.map(({ name, fault }) =>
      fault === null ? `  ok      ${name}` : `  FAILED  ${name}: ${fault}`,
    );
    printLines([`${solver.id} ${conforms ? 'conforms' : 'does not conform'}.`, ...lines]);
  }
  if (flags.json) printJson(reports);
}
