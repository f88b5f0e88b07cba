import { countOf, InputError, parseResult, type Result } from '@cordon/core';
import { readJson } from '@cordon/formats';
import { auditResult } from '@cordon/runner';
import type { Command } from 'commander';
import { addInputOptions, type InputFlags, loadScenario, readUserFile } from '../input/index.ts';
import { Failure } from '../terminal/exit.ts';
import { examples } from '../terminal/help.ts';
import { printLines } from '../terminal/print.ts';

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check a saved result against its scenario, trusting nothing in it')
    .argument('<scenario>', 'the file that was solved, with the same options')
    .argument('<result>', 'the JSON that "cordon solve" wrote');
  addInputOptions(command)
    .addHelpText(
      'after',
      examples('cordon solve belt.json --certificate --out plan.json', 'cordon verify belt.json plan.json'),
    )
    .action(verify);
}

async function verify(scenarioFile: string, resultFile: string, flags: InputFlags): Promise<void> {
  const scenario = await loadScenario(scenarioFile, flags);
  const result = await loadResult(resultFile);
  const faults = auditResult(scenario, result);
  if (faults.length > 0) throw new Failure([`${resultFile} does not hold for ${scenarioFile}:`, ...faults].join('\n'));
  printLines([verdictOn(result)]);
}

async function loadResult(file: string): Promise<Result> {
  const document = readJson(await readUserFile(file));
  try {
    return parseResult(document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${file} is not a Cordon result. "cordon solve --out plan.json" writes one.\n${error.message}`,
    );
  }
}

function verdictOn({ status, barriers, mobileCount, lowerBound, relocation, certificate }: Result): string {
  if (mobileCount === null) return 'Verified: the scenario is infeasible, as the result says.';
  const moves = relocation ? ` and ${countOf(relocation.moves.length, 'move')}` : '';
  const plan = `Verified: ${countOf(barriers.length, 'barrier')} with ${countOf(mobileCount, 'mobile')}${moves}.`;
  if (lowerBound === null) return plan;
  const proof = certificate ? 'Its certificate proves' : 'A fresh proof shows';
  return `${plan} ${proof} that no plan needs fewer${status === 'optimal' ? '' : ` than ${lowerBound}`}.`;
}
