import { type ComparedScenario, compareRuns, type Comparison, type ComparisonRow, type RunRecord } from '@cordon/stats';
import { median } from '../harness/measure.ts';
import type { Contender } from './experiments.ts';

type Figure = 'best' | 'worst' | 'mean' | 'meanBestIteration' | 'meanIterations';

/** One experiment's comparison, looked up by contender. */
export class Findings {
  readonly comparison: Comparison;
  readonly scenarios: readonly ComparedScenario[];
  readonly #runs: readonly RunRecord[];

  constructor(runs: readonly RunRecord[]) {
    this.comparison = compareRuns(runs);
    this.scenarios = this.comparison.scenarios;
    this.#runs = runs;
  }

  overall(contender: Contender): Comparison['solvers'][number] {
    return this.comparison.solvers.find(({ label }) => label === contender)!;
  }

  row(contender: Contender, { id }: ComparedScenario): ComparisonRow {
    return this.comparison.rows.find(({ solver, scenario }) => solver === contender && scenario.id === id)!;
  }

  /** A figure's mean over the scenarios. */
  mean(contender: Contender, figure: Figure): number {
    return this.scenarios.reduce((sum, each) => sum + this.row(contender, each)[figure]!, 0) / this.scenarios.length;
  }

  /** The median, since a thread's first run also pays for compiling the solver. */
  ms(contender: Contender, { id }: ComparedScenario): number {
    const runs = this.#runs.filter(({ solver, scenario }) => solver.id === contender && scenario.id === id);
    return median(runs.map(({ solveMs }) => solveMs!));
  }

  /** In units of the time that the paper's RSMN takes on the first scenario. */
  relativeTime(contender: Contender, scenario: ComparedScenario): number {
    return this.ms(contender, scenario) / this.ms('rsmn-ilp/paper', this.scenarios[0]);
  }

  /** On how many scenarios the first one's figure is lower, the same, and higher. */
  tally(first: Contender, second: Contender, figure: Figure): { wins: number; ties: number; losses: number } {
    const signs = this.scenarios.map((each) =>
      Math.sign(this.row(first, each)[figure]! - this.row(second, each)[figure]!),
    );
    const [wins, ties, losses] = [-1, 0, 1].map((wanted) => signs.filter((sign) => sign === wanted).length);
    return { wins, ties, losses };
  }

  /** Wilcoxon's test across the scenarios. It is of this one pair, so it is not corrected for the others. */
  test(first: Contender, second: Contender): { p: number; firstIsBetter: boolean } {
    const pair = compareRuns(this.#runs.filter(({ solver }) => solver.id === first || solver.id === second));
    const [{ p, better }] = pair.overallTests;
    return { p, firstIsBetter: better === first };
  }
}
