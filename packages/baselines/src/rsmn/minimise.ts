import type { Highs, Model, ModelData } from 'highs';

interface Watchers {
  readonly onIncumbent: (solution: Float64Array) => void;
  readonly shouldStop: () => boolean;
  readonly remainingMs: () => number;
}

const TOLERANCE = 1e-6;
/** WebAssembly memory never shrinks, so a runtime that has grown past this is not kept for the next run. */
const KEPT_BYTES = 256 * 2 ** 20;

let idle: Highs | undefined;

/**
 * Finds a whole-numbered optimum of a programme whose relaxation has one, as both formulations' do, unless told to
 * stop. Given the full programme at once, branch and bound is many times slower, and long deaf to its time limit.
 */
export async function minimise(relaxation: ModelData, watchers: Watchers): Promise<void> {
  const highs = idle ?? (await (await import('highs')).default());
  // One that throws may be broken, and is not kept either.
  idle = undefined;

  highs.withModel(relaxation, (model) => {
    model.options.set({ output_flag: false, solver: 'simplex', presolve: 'off' });
    if (!reachesOptimum(highs, model, watchers)) return;
    const { colValue, colDual } = model.getSolution();
    if (colValue.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE)) {
      watchers.onIncumbent(colValue);
      return;
    }

    // By complementary slackness, a variable of positive reduced cost is 0 in every optimum.
    const all = { kind: 'range', from: 0, to: relaxation.numCols - 1 } as const;
    const upper = colDual.map((reducedCost, column) => (reducedCost > TOLERANCE ? 0 : relaxation.colUpper[column]));
    model.changeColsBounds(all, relaxation.colLower, upper);
    model.changeColsIntegrality(all, new Int32Array(upper.length).fill(highs.constants.variableType.integer));
    model.clearSolver();
    model.options.set({ solver: 'choose', presolve: 'on', mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false });
    if (reachesOptimum(highs, model, watchers)) watchers.onIncumbent(model.getSolution().colValue);
  });
  if (highs.memoryBytes <= KEPT_BYTES) idle = highs;
}

/** Runs the model. False if it was stopped first. */
function reachesOptimum(highs: Highs, model: Model, { onIncumbent, shouldStop, remainingMs }: Watchers): boolean {
  if (shouldStop()) return false;
  const { callbackType, modelStatus } = highs.constants;
  const poll = (event: { interrupt(): void }): undefined => {
    if (shouldStop()) event.interrupt();
  };
  model.zeroAllClocks();
  if (remainingMs() < Infinity) model.options.set({ time_limit: remainingMs() / 1000 });
  const { modelStatus: status } = model.run({
    [callbackType.simplexInterrupt]: poll,
    [callbackType.mipInterrupt]: poll,
    [callbackType.mipImprovingSolution](event) {
      onIncumbent(event.data.mip_solution!);
    },
  });
  if (status === modelStatus.optimal) return true;
  if (status === modelStatus.timeLimit || status === modelStatus.interrupted) return false;
  const name = Object.entries(modelStatus).find(([, code]) => code === status)?.[0];
  throw new Error(`HiGHS ended with the status "${name}". Use the exact solver.`);
}
