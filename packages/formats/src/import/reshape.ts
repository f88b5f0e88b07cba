import type { Scenario } from '@cordon/core';
import { tableOfScenario } from '../readers/scenario-table.ts';
import type { Draft } from './draft.ts';
import { scenarioFromTable } from './from-table.ts';
import { ImportError } from './issue.ts';
import type { ImportOptions } from './options.ts';

/** A scenario with another belt, another fleet or fewer sensors. What the options leave open stays as it was. */
export async function reshapeScenario(
  name: string,
  stated: Scenario,
  options: ImportOptions,
  draft: Draft,
): Promise<Scenario> {
  const { frame, belt, k, mobileRadius, minEnergy, allowDirect } = stated;
  if (frame && options.length !== undefined) {
    throw new ImportError({
      message: `The belt of ${name} is set by its two ends, so its length cannot be given.`,
      hint: 'Move them with --from and --to.',
      option: 'length',
    });
  }
  const ends =
    frame?.kind === 'geographic'
      ? [frame.from, frame.to].map(({ lat, lon }) => `${lat},${lon}`)
      : frame && [frame.from, frame.to].map(({ x, y }) => `${x},${y}`);
  const [from, to] = [options.from ?? ends?.[0], options.to ?? ends?.[1]];
  const length = options.length ?? (from === undefined && to === undefined ? belt.length : undefined);
  const table = await tableOfScenario(name, options.mobiles ? { ...stated, mobiles: undefined } : stated);
  const settings = {
    name: stated.name,
    k,
    mobileRadius,
    minEnergy,
    allowDirect,
    from,
    to,
    length,
    width: options.width ?? belt.width,
  };
  return scenarioFromTable(
    table,
    { ...options, ...settings, columns: undefined, mobileColumns: options.mobileColumns ?? options.columns },
    draft,
  );
}
