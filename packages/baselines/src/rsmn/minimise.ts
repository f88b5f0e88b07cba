import type { Highs, ModelData } from 'highs';

interface Watchers {
  readonly onIncumbent: (solution: Float64Array) => void;
  readonly shouldStop: () => boolean;
  readonly remainingMs: () => number;
}

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  // On a flow, these two take most of the time and gain nothing.
  presolve: 'off',
  mip_heuristic_run_feasibility_jump: false,
};

/** WebAssembly memory never shrinks, so a runtime that has grown past this is not kept for the next run. */
const KEPT_BYTES = 256 * 2 ** 20;

let idle: Highs | undefined;

/** Solves an integer programme from a feasible start, to the optimum or until told to stop. */
export async function minimise(data: ModelData, start: Float64Array, watchers: Watchers): Promise<void> {
  const { onIncumbent, shouldStop, remainingMs } = watchers;
  const highs = idle ?? (await (await import('highs')).default());
  // One that throws may be broken, and is not kept either.
  idle = undefined;
  const { callbackType, modelStatus } = highs.constants;

  highs.withModel(data, (model) => {
    model.options.set(OPTIONS);
    model.setSolution({ colValue: start });
    if (shouldStop()) return;
    if (remainingMs() < Infinity) model.options.set({ time_limit: remainingMs() / 1000 });
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution](event) {
        onIncumbent(event.data.mip_solution!);
      },
      [callbackType.mipInterrupt](event) {
        if (shouldStop()) event.interrupt();
      },
    });
    if (status === modelStatus.optimal) onIncumbent(model.getSolution().colValue);
    else if (status !== modelStatus.timeLimit && status !== modelStatus.interrupted) {
      const name = Object.entries(modelStatus).find(([, code]) => code === status)?.[0];
      throw new Error(`HiGHS ended with the status "${name}". Use the exact solver.`);
    }
  });
  if (highs.memoryBytes <= KEPT_BYTES) idle = highs;
}
