import type { TraceEntry } from '@cordon/core';
import type { Entry } from '../grouping/contests.ts';
import { quantile } from '../methods/descriptive.ts';
import type { ConvergenceAxis, ConvergencePoint } from '../model/curves.ts';
import { progressOf } from './progress.ts';
import { MOST_POINTS } from './steps.ts';

type Progress = readonly TraceEntry[];

const AXES = [
  { axis: 'evaluations', total: 'evaluations' },
  { axis: 'iteration', total: 'iterations' },
  { axis: 'ms', total: 'solveMs' },
] as const;

export function convergenceOf(scenarioId: string, { setting, attempts }: Entry): ConvergencePoint[] {
  const runs = attempts.map(progressOf);
  return AXES.flatMap(({ axis, total }) => {
    const end = attempts.reduce((last, run) => (run.outcome === 'solved' ? Math.max(last, run[total] ?? 0) : last), 0);
    const stops = chooseStops(runs, axis, end);
    const points: ConvergencePoint[] = [];
    for (const [index, counts] of countsAt(stops, runs, axis).entries()) {
      const [lowerQuartile, median, upperQuartile] = [0.25, 0.5, 0.75].map((fraction) => quantile(counts, fraction));
      if (lowerQuartile === null || median === null) continue;
      const last = points.at(-1);
      const level =
        last?.lowerQuartile === lowerQuartile && last.median === median && last.upperQuartile === upperQuartile;
      if (level && index < stops.length - 1) continue;
      points.push({ scenarioId, solver: setting.label, axis, x: stops[index], lowerQuartile, median, upperQuartile });
    }
    return points;
  });
}

/** Every x at which a run improved, then the end. When those are too many, a logarithmic grid: progress comes early. */
function chooseStops(runs: readonly Progress[], axis: ConvergenceAxis, end: number): number[] {
  const few = new Set<number>();
  let leastPositive = Infinity;
  let greatest = -Infinity;
  let least = Infinity;
  for (const progress of runs) {
    for (const { [axis]: x } of progress) {
      if (x === null) continue;
      if (few.size < MOST_POINTS) few.add(x);
      if (x > 0) leastPositive = Math.min(leastPositive, x);
      least = Math.min(least, x);
      greatest = Math.max(greatest, x);
    }
  }
  if (few.size === 0) return [];
  const stops =
    few.size < MOST_POINTS ? [...few] : [least, ...logarithmicGrid(leastPositive, greatest, axis), greatest];
  return [...new Set([...stops, Math.max(end, greatest)])].sort((first, second) => first - second);
}

function logarithmicGrid(from: number, to: number, axis: ConvergenceAxis): number[] {
  const count = MOST_POINTS - 3;
  const grid = Array.from({ length: count }, (_, step) => from * (to / from) ** (step / count));
  return axis === 'ms' ? grid : grid.map(Math.round);
}

/** For each stop, the best count of every run so far, in order. */
function countsAt(stops: readonly number[], runs: readonly Progress[], axis: ConvergenceAxis): Float64Array[] {
  const table = new Float64Array(stops.length * runs.length);
  for (const [run, progress] of runs.entries()) {
    let best = Infinity;
    let next = 0;
    for (let stop = 0; stop < stops.length; stop++) {
      for (; next < progress.length; next++) {
        const x = progress[next][axis];
        if (x === null) continue;
        if (x > stops[stop]) break;
        best = Math.min(best, progress[next].best);
      }
      table[stop * runs.length + run] = best;
    }
  }
  return stops.map((_, stop) => table.subarray(stop * runs.length, (stop + 1) * runs.length).sort());
}
