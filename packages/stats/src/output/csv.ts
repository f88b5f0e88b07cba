import { canonicalJson } from '../grouping/canonical-json.ts';
import type { ComparedSolver, Comparison, ComparisonRow } from '../model/comparison.ts';
import { oneLine } from './one-line.ts';

type Value = string | number | null;

const ROW_FIELDS = [
  'decoder',
  'runs',
  'solved',
  'infeasible',
  'failed',
  'declined',
  'cancelled',
  'rank',
  'best',
  'worst',
  'mean',
  'deviation',
  'lowerQuartile',
  'median',
  'upperQuartile',
  'meanExcess',
  'meanGap',
  'optimal',
  'optimalRate',
  'meanSolveMs',
  'selfReported',
  'meanEvaluations',
  'meanIterations',
  'meanBestIteration',
] as const;

/** One record for each scenario and solver, at full precision. */
export function formatCsv({ rows, solvers }: Comparison): string {
  const settings = new Map(solvers.map((solver) => [solver.label, solver]));
  const settingOf = (row: ComparisonRow): ComparedSolver => settings.get(row.solver)!;
  const columns = Object.entries<(row: ComparisonRow) => Value>({
    scenario: ({ scenario }) => scenario.label,
    sensorCount: ({ scenario }) => scenario.sensorCount,
    k: ({ scenario }) => scenario.k,
    optimum: ({ scenario }) => scenario.optimum,
    solver: ({ solver }) => solver,
    ...Object.fromEntries(ROW_FIELDS.map((field) => [field, (row: ComparisonRow) => row[field]])),
    reasons: ({ reasons }) => reasons.join('; '),
    scenarioId: ({ scenario }) => scenario.id,
    solverId: (row) => settingOf(row).id,
    solverVersion: (row) => settingOf(row).version,
    params: (row) => canonicalJson(settingOf(row).params),
  });
  const records = [columns.map(([header]) => header), ...rows.map((row) => columns.map(([, valueOf]) => valueOf(row)))];
  return records.map((record) => `${record.map(writeField).join(',')}\n`).join('');
}

/** A spreadsheet runs text that opens like a formula, unless an apostrophe comes first. */
function writeField(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = oneLine(value).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
