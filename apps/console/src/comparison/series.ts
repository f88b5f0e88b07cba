import { solverColour } from '@/theme/palette.ts';
import type { Findings } from './findings.ts';

/** How one setting of a solver is drawn. The colour is the solver's; the dash tells its settings apart. */
export interface Series {
  readonly label: string;
  readonly solverId: string;
  readonly colour: string;
  readonly dash: string;
}

const DASHES = ['none', '6 3', '2 3', '8 3 2 3', '12 4'];

export function seriesOf({ solvers }: Findings): Series[] {
  return solvers.map(({ label, solverId }, index) => {
    const earlier = solvers.slice(0, index).filter((other) => other.solverId === solverId).length;
    return { label, solverId, colour: solverColour(solverId), dash: DASHES[earlier % DASHES.length] };
  });
}

export function strokeOf({ colour, dash }: Series): { stroke: string; strokeDasharray: string; strokeWidth: number } {
  return { stroke: colour, strokeDasharray: dash, strokeWidth: 2 };
}

/** Each series that has points, with them. */
export function withPoints<Point extends { readonly solver: string }>(
  series: readonly Series[],
  points: readonly Point[],
): (Series & { readonly points: Point[] })[] {
  const bySolver = Map.groupBy(points, ({ solver }) => solver);
  return series.flatMap((line) => (bySolver.has(line.label) ? [{ ...line, points: bySolver.get(line.label)! }] : []));
}

/** The margin that the longest label needs beside a chart, up to a share of its width. */
export function labelRoom(series: readonly Series[], most: number): number {
  return Math.min(most, 16 + 6.2 * Math.max(...series.map(({ label }) => label.length)));
}

export interface ChartProps {
  readonly findings: Findings;
  readonly series: readonly Series[];
}
