import { InputError, quote } from '@cordon/core';
import { DEFAULT_MEMORY_LIMIT_MB, pluginsFrom, resolveParams, type SolverInfo } from '@cordon/runner';
import { type Command, Option } from 'commander';
import { positiveNumber, wholeNumber } from '../terminal/number-options.ts';

export interface PluginFlags {
  readonly plugin?: string[];
}

export interface RunLimitFlags extends PluginFlags {
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function pluginOption(): Option {
  return new Option(
    '--plugin <path>',
    'a file or package with more solvers; repeatable, and added to CORDON_PLUGINS',
  ).argParser(collect);
}

export function addRunLimitOptions(command: Command): Command {
  return command
    .option('--time-limit <seconds>', 'stop a solver after this long, and take its best plan', positiveNumber)
    .option('--memory-limit <MB>', `fail a run that needs more (default: ${DEFAULT_MEMORY_LIMIT_MB})`, wholeNumber(64))
    .addOption(pluginOption());
}

export function pluginsOf({ plugin = [] }: PluginFlags): string[] {
  return [...pluginsFrom(process.env.CORDON_PLUGINS), ...plugin];
}

/** Turns `NAME=VALUE` words into a solver's validated parameters. */
export function paramsOf(solver: SolverInfo, assignments: readonly string[]): Record<string, unknown> {
  const properties = (solver.paramsSchema.properties ?? {}) as Record<string, { type?: string } | undefined>;
  const entries = assignments.map((assignment) => {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!name)
      throw new InputError(
        `${quote(assignment)} is not a parameter of ${solver.id}. Write it as NAME=VALUE, such as agents=30.`,
      );
    return [name, properties[name]?.type === 'string' ? text : literal(text)];
  });
  try {
    return resolveParams(solver, Object.fromEntries(entries));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.message.replace(/^params/gm, solver.id)}\n"cordon solvers" lists each solver's parameters.`,
    );
  }
}

function literal(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}
