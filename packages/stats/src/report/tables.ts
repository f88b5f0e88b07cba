import { groupBy } from '../grouping/group-by.ts';
import type { ComparedSolver, Comparison } from '../model/comparison.ts';
import { overallTestsTable, scenarioTestsTable } from './pair-tables.ts';
import { ranksTable, resultsTable } from './summary-tables.ts';
import type { Table } from './table.ts';

/** The tables that have something to say, in reading order. */
export function tablesOf(comparison: Comparison): Table[] {
  const { rows, scenarios, solvers, overallTests, scenarioTests } = comparison;
  const tables = [
    ...(rows.length > 0 ? [resultsTable(comparison)] : []),
    ...(scenarios.length > 1 ? [ranksTable(comparison)] : []),
    ...(overallTests.length > 0 ? [overallTestsTable(comparison)] : []),
    ...(scenarioTests.length > 0 ? [scenarioTestsTable(comparison)] : []),
  ];
  const decoders = decoderNote(solvers);
  return tables.map((table) => ({ ...table, notes: [...decoders, ...table.notes] }));
}

/** The decoder changes a result more than anything else, and a table may be copied alone, so each names it, unless the label does. */
function decoderNote(solvers: readonly ComparedSolver[]): string[] {
  const decoding = solvers.filter(({ label, decoder }) => decoder !== null && !label.includes(`decoder=${decoder}`));
  const uses = [...groupBy(decoding, ({ decoder }) => decoder)].map(
    ([decoder, users]) => `${decoder} for ${users.map(({ label }) => label).join(', ')}`,
  );
  return uses.length > 0 ? [`Decoder: ${uses.join('; ')}.`] : [];
}
